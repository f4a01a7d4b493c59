package org.bracmat.lsp.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.bracmat.lsp.assist.Candidate;
import org.bracmat.lsp.assist.Completion;
import org.bracmat.lsp.assist.Form;
import org.bracmat.lsp.assist.Signatures;
import org.bracmat.lsp.assist.Tooltip;
import org.bracmat.lsp.docs.Markup;
import org.bracmat.lsp.docs.Page;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.CompletionTriggerKind;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.SignatureInformationCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import org.jspecify.annotations.Nullable;

/** Puts hover, completion and signature help in the protocol's terms. */
final class Assistance {
  private Assistance() {}

  static void offer(ServerCapabilities offered) {
    offered.setHoverProvider(true);
    // Not `?`: alone it is a whole pattern, and Enter after it must not accept a name.
    offered.setCompletionProvider(new CompletionOptions(false, List.of("!", ".", ",")));
    offered.setSignatureHelpProvider(
        new SignatureHelpOptions(List.of("$", "("), List.of(",", ".")));
  }

  static @Nullable Hover hover(View view, Position position) {
    boolean markdown =
        view.supports(
            TextDocumentClientCapabilities::getHover,
            hover -> prefersMarkdown(hover.getContentFormat()));
    return Tooltip.at(view.program(), view.offset(position))
        .map(tip -> new Hover(content(tip.page(), markdown), view.range(tip.start(), tip.end())))
        .orElse(null);
  }

  static CompletionList completion(View view, CompletionParams params) {
    int offset = view.offset(params.getPosition());
    boolean unasked =
        params.getContext() != null
            && params.getContext().getTriggerKind() == CompletionTriggerKind.TriggerCharacter;
    boolean snippets = supportsInItems(view, CompletionItemCapabilities::getSnippetSupport);
    boolean markdown =
        supportsInItems(view, items -> prefersMarkdown(items.getDocumentationFormat()));
    Completion completion = Completion.at(view.program(), offset, unasked);
    List<CompletionItem> items = new ArrayList<>();
    for (Candidate candidate : completion.candidates()) {
      boolean isSnippet = candidate.kind() == Candidate.Kind.SNIPPET;
      if (isSnippet && !snippets) {
        continue;
      }
      CompletionItem item = new CompletionItem(candidate.label());
      item.setKind(kind(candidate.kind()));
      item.setDetail(candidate.detail());
      if (!candidate.about().isEmpty()) {
        item.setDocumentation(content(candidate.about(), markdown));
      }
      item.setInsertTextFormat(isSnippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
      item.setTextEdit(
          Either.forLeft(view.edit(completion.start(), offset, candidate.insertion())));
      item.setSortText(String.format(Locale.ROOT, "%04d", items.size()));
      items.add(item);
    }
    return new CompletionList(completion.partial(), items);
  }

  static @Nullable SignatureHelp signatureHelp(View view, Position position) {
    return Signatures.at(view.program(), view.offset(position))
        .map(
            found ->
                new SignatureHelp(
                    found.forms().stream()
                        .map(form -> signature(view, form, found.about()))
                        .toList(),
                    found.activeForm(),
                    found.activePart()))
        .orElse(null);
  }

  private static SignatureInformation signature(View view, Form form, Page about) {
    boolean markdown =
        supportsInSignatures(view, each -> prefersMarkdown(each.getDocumentationFormat()));
    boolean offsets =
        supportsInSignatures(
            view,
            each ->
                each.getParameterInformation() != null
                    && Boolean.TRUE.equals(each.getParameterInformation().getLabelOffsetSupport()));
    SignatureInformation signature = new SignatureInformation(form.label());
    if (!about.isEmpty()) {
      signature.setDocumentation(content(about, markdown));
    }
    List<ParameterInformation> parameters = new ArrayList<>();
    for (Form.Part part : form.parts()) {
      ParameterInformation parameter =
          new ParameterInformation(form.label().substring(part.start(), part.end()));
      if (offsets) {
        parameter.setLabel(Tuple.two(part.start(), part.end()));
      }
      parameters.add(parameter);
    }
    signature.setParameters(parameters);
    return signature;
  }

  private static boolean supportsInItems(
      View view, Function<CompletionItemCapabilities, Boolean> flag) {
    return view.supports(
        all -> all.getCompletion() == null ? null : all.getCompletion().getCompletionItem(), flag);
  }

  private static boolean supportsInSignatures(
      View view, Function<SignatureInformationCapabilities, Boolean> flag) {
    return view.supports(
        all ->
            all.getSignatureHelp() == null
                ? null
                : all.getSignatureHelp().getSignatureInformation(),
        flag);
  }

  /** An editor lists the formats that it can show in its order of preference. */
  private static boolean prefersMarkdown(@Nullable List<String> formats) {
    return formats != null && formats.indexOf(MarkupKind.MARKDOWN) == 0;
  }

  private static MarkupContent content(Page page, boolean markdown) {
    return markdown
        ? new MarkupContent(MarkupKind.MARKDOWN, page.write(Markup.MARKDOWN))
        : new MarkupContent(MarkupKind.PLAINTEXT, page.write(Markup.PLAIN));
  }

  private static CompletionItemKind kind(Candidate.Kind kind) {
    return switch (kind) {
      case VARIABLE -> CompletionItemKind.Variable;
      case FUNCTION -> CompletionItemKind.Function;
      case METHOD -> CompletionItemKind.Method;
      case FIELD -> CompletionItemKind.Field;
      case CLASS -> CompletionItemKind.Class;
      case OPTION -> CompletionItemKind.EnumMember;
      case SNIPPET -> CompletionItemKind.Snippet;
    };
  }
}
