package org.loadfc.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.loadfc.tests.LspClient.await;
import static org.loadfc.tests.LspClient.shown;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged language server, over standard input and output. */
class LanguageServerIT {
  private static final String FAN =
      """
      fuzzy Fan {
          /* 😀 */ input heat in 0..40 { cold, hot = triangle }
          output speed in 0..10 { slow, fast = triangle }
          rules {
              if heat is cold then speed is slow
              if heat is hot then speed is fast
          }
      }
      """
          .replace("\n", "\r\n");
  private static final String USER = "import \"../fan.fuzzy\"\nseries s = Fan(heat: 1)\n";

  @TempDir static Path root;
  private static LspClient client;

  private final List<String> opened = new ArrayList<>();
  private Path folder;
  private TextDocumentIdentifier fan;

  @BeforeAll
  static void start() throws Exception {
    client = new LspClient(root, root.resolve("stderr"));
  }

  @AfterAll
  static void endsInOrderAndInSilence() throws Exception {
    try {
      await(client.server.shutdown());
      client.server.exit();
      assertThat(await(client.process.onExit()).exitValue()).isZero();
      assertThat(root.resolve("stderr")).isEmptyFile();
    } finally {
      client.process.destroy();
    }
  }

  @BeforeEach
  void openTheFan() throws Exception {
    folder = Files.createTempDirectory(root, "my models ");
    fan = open("fan.fuzzy", FAN);
  }

  @AfterEach
  void close() {
    opened.forEach(
        uri ->
            client.texts.didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(uri))));
  }

  private String write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text).toUri().toString();
  }

  private TextDocumentIdentifier open(String name, String text) throws Exception {
    String uri = write(name, text);
    opened.add(uri);
    client.open(uri, text);
    return new TextDocumentIdentifier(uri);
  }

  private static Range range(int line, int from, int to) {
    return new Range(new Position(line, from), new Position(line, to));
  }

  @Test
  void marksAnEditAndOffersFixesForIt() throws Exception {
    client.change(fan.getUri(), 2, range(5, 19, 22), "hott");
    assertThat(client.markers(fan.getUri()))
        .containsExactly("5:19 'heat' has no term 'hott'; did you mean 'hot'?");
    List<CodeAction> fixes =
        await(
                client.texts.codeAction(
                    new CodeActionParams(fan, range(5, 20, 20), new CodeActionContext(List.of()))))
            .stream()
            .map(either -> either.getRight())
            .toList();
    assertThat(fixes)
        .extracting(CodeAction::getTitle)
        .containsExactly("Change to 'hot'", "Add the term 'hott' to 'heat'");
    TextEdit edit = fixes.get(1).getEdit().getChanges().get(fan.getUri()).get(0);
    client.change(fan.getUri(), 3, edit.getRange(), edit.getNewText());
    assertThat(client.markers(fan.getUri()))
        .first()
        .asString()
        .startsWith("1:41 no rule uses 'heat is hot'");
  }

  @Test
  void checksAnImporterWhenItsImportIsEditedClosedOrChangedOnDisk() throws Exception {
    String user = open("sub/user.fuzzy", USER).getUri();
    client.change(fan.getUri(), 2, range(0, 6, 9), "Fun");
    client.awaitMarkers(user, "1:11 unknown fuzzy system 'Fan'; did you mean 'Fun'?");
    client.texts.didClose(new DidCloseTextDocumentParams(fan));
    client.awaitMarkers(user);
    assertThat(client.asked).containsExactly("client/registerCapability");
    write("fan.fuzzy", FAN.replace("Fan", "Fin"));
    client
        .server
        .getWorkspaceService()
        .didChangeWatchedFiles(
            new DidChangeWatchedFilesParams(
                List.of(new FileEvent(fan.getUri(), FileChangeType.Changed))));
    assertThat(client.markers(user))
        .containsExactly("1:11 unknown fuzzy system 'Fan'; did you mean 'Fin'?");
  }

  @Test
  void completesTermsColumnsAndTemplates() throws Exception {
    assertThat(complete(fan, 4, 19))
        .extracting(CompletionItem::getLabel)
        .startsWith("cold", "hot")
        .contains("not");
    write("grid.csv", "time,Demand\n");
    TextDocumentIdentifier data =
        open(
            "data.fuzzy",
            "data G from \"grid.csv\" {\n    measured load from \"D\"\n}\nfuzzy A {\n    ru");
    assertThat(complete(data, 1, 25))
        .extracting(item -> item.getTextEdit().getLeft())
        .containsExactly(new TextEdit(range(1, 24, 25), "Demand"));
    assertThat(complete(data, 4, 6))
        .filteredOn(item -> item.getInsertTextFormat() == InsertTextFormat.Snippet)
        .extracting(item -> item.getTextEdit().getLeft().getNewText())
        .containsExactly("rules {\n    ${1:}\n}");
  }

  private static List<CompletionItem> complete(
      TextDocumentIdentifier document, int line, int column) throws Exception {
    return await(
            client.texts.completion(new CompletionParams(document, new Position(line, column))))
        .getLeft();
  }

  @Test
  void explainsATermAndACall() throws Exception {
    assertThat(
            await(client.texts.hover(new HoverParams(fan, new Position(5, 20))))
                .getContents()
                .getRight()
                .getValue())
        .startsWith("```fuzzy\nhot = triangle(0, 40, 80)\n```\n\nA term of heat");
    TextDocumentIdentifier other = open("other.fuzzy", "// <b>*x*</b>\nseries s = lag(1, ");
    assertThat(
            await(client.texts.hover(new HoverParams(other, new Position(1, 7))))
                .getContents()
                .getRight()
                .getValue())
        .endsWith("\\<b\\>\\*x\\*\\</b\\>");
    SignatureHelp help =
        await(client.texts.signatureHelp(new SignatureHelpParams(other, new Position(1, 18))));
    assertThat(help.getSignatures().get(0).getLabel()).isEqualTo("lag(x, by)");
    assertThat(help.getActiveParameter()).isEqualTo(1);
  }

  @Test
  void navigatesAcrossFiles() throws Exception {
    TextDocumentIdentifier user = open("sub/user.fuzzy", USER);
    assertThat(
            await(client.texts.definition(new DefinitionParams(user, new Position(1, 16))))
                .getLeft())
        .singleElement()
        .isEqualTo(new Location(fan.getUri(), range(1, 19, 23)));
    List<? extends Location> uses =
        await(
            client.texts.references(
                new ReferenceParams(fan, new Position(1, 20), new ReferenceContext(false))));
    assertThat(uses)
        .extracting(found -> found.getUri() + shown(found.getRange()))
        .containsExactly(fan.getUri() + "4:11", fan.getUri() + "5:11", user.getUri() + "1:15");
    List<? extends DocumentHighlight> lit =
        await(
            client.texts.documentHighlight(new DocumentHighlightParams(fan, new Position(1, 20))));
    assertThat(lit)
        .extracting(found -> shown(found.getRange()))
        .containsExactly("1:19", "4:11", "5:11");
  }

  @Test
  void renamesInFilesThatAreNotOpenAndRefusesAClash() throws Exception {
    String user = write("sub/user.fuzzy", USER);
    write(".hidden/user.fuzzy", USER);
    assertThat(
            await(client.texts.prepareRename(new PrepareRenameParams(fan, new Position(0, 7))))
                .getFirst())
        .isEqualTo(range(0, 6, 9));
    assertThat(
            await(client.texts.rename(new RenameParams(fan, new Position(0, 7), "Air fan")))
                .getChanges())
        .isEqualTo(
            Map.of(
                fan.getUri(),
                List.of(new TextEdit(range(0, 6, 9), "`Air fan`")),
                user,
                List.of(new TextEdit(range(1, 11, 14), "`Air fan`"))));
    assertThatThrownBy(
            () -> await(client.texts.rename(new RenameParams(fan, new Position(0, 7), "s"))))
        .hasRootCauseMessage("the name 's' already means something in user.fuzzy; choose another");
  }

  @Test
  void outlinesFoldsAndFormats() throws Exception {
    assertThat(
            await(client.texts.documentSymbol(new DocumentSymbolParams(fan)))
                .get(0)
                .getRight()
                .getChildren())
        .extracting(DocumentSymbol::getName)
        .containsExactly("heat", "speed", "rules");
    assertThat(await(client.texts.foldingRange(new FoldingRangeRequestParams(fan))))
        .containsExactly(new FoldingRange(0, 6), new FoldingRange(3, 5));
    TextDocumentIdentifier loose =
        open("loose.fuzzy", "series a =  1\r\n\r\nseries b = 2 series c = 3\r\n");
    FormattingOptions options = new FormattingOptions(4, true);
    TextEdit first = new TextEdit(range(0, 10, 12), " ");
    assertThat(await(client.texts.formatting(new DocumentFormattingParams(loose, options))))
        .isEqualTo(List.of(first, new TextEdit(range(2, 12, 13), "\r\n\r\n")));
    assertThat(
            await(
                client.texts.rangeFormatting(
                    new DocumentRangeFormattingParams(loose, options, range(0, 0, 13)))))
        .isEqualTo(List.of(first));
  }

  @Test
  void coloursATextThatIsNoFileYet() throws Exception {
    String uri = "untitled:Untitled-1";
    opened.add(uri);
    assertThat(client.open(uri, "/* a\r\n😀 */ series day = 1")).isEmpty();
    List<String> types =
        client.greeting.getCapabilities().getSemanticTokensProvider().getLegend().getTokenTypes();
    List<Integer> data =
        await(
                client.texts.semanticTokensFull(
                    new SemanticTokensParams(new TextDocumentIdentifier(uri))))
            .getData();
    assertThat(
            IntStream.range(0, data.size() / 5)
                .mapToObj(
                    token ->
                        data.subList(5 * token, 5 * token + 3)
                            + types.get(data.get(5 * token + 3))))
        .containsExactly(
            "[0, 0, 4]comment",
            "[1, 0, 5]comment",
            "[0, 6, 6]keyword",
            "[0, 7, 3]class",
            "[0, 6, 1]number");
  }

  @Test
  void writesOnlyMessagesAndFailsIfTheEditorVanishes() throws Exception {
    Process process = LspClient.start(folder.resolve("stderr"));
    try (OutputStream in = process.getOutputStream()) {
      for (String body :
          List.of(
              "{'jsonrpc':'2.0','id':1,'method':'shutdown'}",
              "{'jsonrpc':'2.0','id':2,'method':'initialize','params':{'capabilities':{}}}",
              "{'jsonrpc':'2.0','id':3,'method':'no/such'}",
              "not JSON",
              "{'jsonrpc':'2.0','id':4,'method':'textDocument/hover','params':{}}")) {
        in.write(
            ("Content-Length: " + body.length() + "\r\n\r\n" + body.replace('\'', '"'))
                .getBytes(StandardCharsets.UTF_8));
      }
    }
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(out)
        .matches("(Content-Length: \\d+\r\n\r\n\\{[^\r\n]*\\}){4}")
        .contains("-32002", "-32601", "-32602", "\"name\":\"loadfc\"");
    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(Repository.read(folder.resolve("stderr")))
        .startsWith("loadfc: ")
        .doesNotContain("\tat ");
  }
}
