package puck.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import puck.index.Entity;
import puck.program.Analysis;

/** Hover, completion and signature help at one place. */
record Assistance(View view, int offset, Set<Ability> abilities) {
  Optional<Hover> hover() {
    return view.mentionAt(offset)
        .map(
            mention ->
                new Hover(
                    abilities.contains(Ability.MARKDOWN)
                        ? new MarkupContent(MarkupKind.MARKDOWN, markdown(mention.entity()))
                        : new MarkupContent(MarkupKind.PLAINTEXT, plain(mention.entity())),
                    Positions.range(mention.span())));
  }

  List<CompletionItem> completions() {
    Cursor cursor = new Cursor(view, offset);
    Stream<String> words =
        cursor.takesReservedWord()
            ? Analysis.reservedWords(view.language()).stream()
            : Stream.empty();
    return Stream.concat(
            cursor.candidates().stream().map(this::item), words.map(Assistance::keyword))
        .toList();
  }

  Optional<SignatureHelp> signature() {
    return new Cursor(view, offset)
        .call()
        .map(call -> new SignatureHelp(List.of(signature(call.callee())), 0, call.parameter()));
  }

  private String plain(Entity entity) {
    return (entity.declaration() + "\n\n" + view.documentation(entity)).strip();
  }

  private static CompletionItem keyword(String word) {
    CompletionItem item = new CompletionItem(word);
    item.setKind(CompletionItemKind.Keyword);
    return item;
  }

  /** A comment is plain text, and a string constant may hold backquotes. */
  private String markdown(Entity entity) {
    String declaration = entity.declaration();
    String fence = "```";
    while (declaration.contains(fence)) {
      fence = fence.concat("`");
    }
    String comment = view.documentation(entity).replaceAll("[\\\\`*_\\[\\]<>#&]", "\\\\$0");
    return fence
        + Workspace.editorName(view.language())
        + "\n"
        + declaration
        + "\n"
        + fence
        + (comment.isEmpty() ? "" : "\n" + comment);
  }

  private CompletionItem item(Entity entity) {
    CompletionItem item = new CompletionItem(entity.name());
    item.setKind(
        switch (entity.kind()) {
          case MODULE, ALIAS -> CompletionItemKind.Module;
          case CONSTANT -> CompletionItemKind.Constant;
          case TYPE -> CompletionItemKind.Struct;
          case VARIABLE, PARAMETER -> CompletionItemKind.Variable;
          case FIELD -> CompletionItemKind.Field;
          case PROCEDURE -> CompletionItemKind.Function;
          case METHOD -> CompletionItemKind.Method;
        });
    item.setDetail(entity.declaration());
    item.setDocumentation(view.documentation(entity));
    return item;
  }

  /** A receiver may read like the parameters, and a variable of a named type does not show them. */
  private SignatureInformation signature(Entity callee) {
    List<String> formals = callee.parameters().orElseThrow();
    String list = "(" + String.join("; ", formals) + ")";
    String declaration = callee.declaration();
    String heading =
        formals.isEmpty() || declaration.contains(list) ? declaration : declaration + " " + list;
    int start = heading.lastIndexOf(list) + 1;
    List<ParameterInformation> parameters = new ArrayList<>();
    for (String formal : formals) {
      ParameterInformation parameter = new ParameterInformation();
      parameter.setLabel(
          abilities.contains(Ability.PARAMETER_OFFSETS)
              ? Either.forRight(Tuple.two(start, start + formal.length()))
              : Either.forLeft(formal));
      start += formal.length() + "; ".length();
      parameters.add(parameter);
    }
    return new SignatureInformation(heading, view.documentation(callee), parameters);
  }
}
