package puck.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import puck.index.Entity;

/** Hover, completion and signature help at one place. */
record Assistance(View view, int offset) {
  Optional<Hover> hover() {
    return view.mentionAt(offset)
        .map(
            mention ->
                new Hover(
                    new MarkupContent(MarkupKind.MARKDOWN, markdown(mention.entity())),
                    Positions.range(mention.span())));
  }

  List<CompletionItem> completions() {
    return new Cursor(view, offset).candidates().stream().map(this::item).toList();
  }

  Optional<SignatureHelp> signature() {
    return new Cursor(view, offset)
        .call()
        .map(call -> new SignatureHelp(List.of(signature(call.callee())), 0, call.argument()));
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
    String heading = declaration.contains(list) ? declaration : declaration + " " + list;
    int start = heading.lastIndexOf(list) + 1;
    List<ParameterInformation> parameters = new ArrayList<>();
    for (String formal : formals) {
      ParameterInformation parameter = new ParameterInformation();
      parameter.setLabel(Tuple.two(start, start + formal.length()));
      start += formal.length() + "; ".length();
      parameters.add(parameter);
    }
    return new SignatureInformation(heading, view.documentation(callee), parameters);
  }
}
