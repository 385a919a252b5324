package puck.lsp;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PublishDiagnosticsCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.jspecify.annotations.Nullable;

/** What a client must have announced before the server uses it. */
enum Ability {
  MARKDOWN,
  NESTED_SYMBOLS,
  PARAMETER_OFFSETS,
  PREPARED_RENAME,
  ACTIONS_WITH_EDITS,
  RELATED_PLACES,
  TAGS;

  static Set<Ability> of(@Nullable ClientCapabilities client) {
    TextDocumentClientCapabilities text =
        Optional.ofNullable(client)
            .map(ClientCapabilities::getTextDocument)
            .orElseGet(TextDocumentClientCapabilities::new);
    return Stream.of(values()).filter(each -> each.isIn(text)).collect(Collectors.toSet());
  }

  private boolean isIn(TextDocumentClientCapabilities text) {
    return switch (this) {
      case MARKDOWN ->
          Optional.ofNullable(text.getHover())
              .map(HoverCapabilities::getContentFormat)
              .filter(formats -> formats.indexOf(MarkupKind.MARKDOWN) == 0)
              .isPresent();
      case NESTED_SYMBOLS ->
          holds(
              text.getDocumentSymbol(), symbols -> symbols.getHierarchicalDocumentSymbolSupport());
      case PARAMETER_OFFSETS ->
          Optional.ofNullable(text.getSignatureHelp())
              .map(help -> help.getSignatureInformation())
              .map(signature -> signature.getParameterInformation())
              .map(parameter -> parameter.getLabelOffsetSupport())
              .orElse(false);
      case PREPARED_RENAME -> holds(text.getRename(), rename -> rename.getPrepareSupport());
      // One that asks for actions without having described them gets the only kind there is.
      case ACTIONS_WITH_EDITS ->
          text.getCodeAction() == null
              || text.getCodeAction().getCodeActionLiteralSupport() != null;
      case RELATED_PLACES ->
          holds(
              text.getPublishDiagnostics(), PublishDiagnosticsCapabilities::getRelatedInformation);
      case TAGS ->
          holds(text.getPublishDiagnostics(), diagnostics -> diagnostics.getTagSupport() != null);
    };
  }

  private static <T> boolean holds(@Nullable T part, Function<T, Boolean> flag) {
    return Optional.ofNullable(part).map(flag).orElse(false);
  }
}
