package dev.batchline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.cli.console.ProcessContext;
import dev.batchline.cli.console.StopSignal;
import dev.batchline.io.Tree;
import dev.batchline.io.failure.Exit;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** One run of the command line in this process. A line is split at spaces, except within '...'. */
record Run(int code, String out, String err) {
  static final String ENGINES = "../examples/fire-engines.csv";
  private static final Pattern WORD = Pattern.compile("(?:'[^']*'|[^ '])+");

  static Run of(String line) {
    return of(line, "");
  }

  static Run of(String line, String input) {
    return of(line, input.getBytes(UTF_8));
  }

  static Run of(String line, byte[] input) {
    return of(line, new ByteArrayInputStream(input));
  }

  static Run of(String line, InputStream input) {
    return of(line, input, new StopSignal(), null, null);
  }

  static Run of(String line, InputStream input, StopSignal stop, String plugins, String home) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code =
        Cli.run(
            words(line), new ProcessContext(input, out, err, false, false, plugins, home), stop);
    return new Run(code, out.toString(UTF_8), err.toString(UTF_8));
  }

  static List<String> words(String line) {
    return WORD.matcher(line).results().map(word -> word.group().replace("'", "")).toList();
  }

  /** Returns the JSON result of a run that must have given a plan. */
  Tree json() {
    return json(Exit.OK);
  }

  Tree json(int expectedCode) {
    assertThat(code).as(err).isEqualTo(expectedCode);
    assertThat(out).hasLineCount(1);
    return Tree.of(out);
  }

  /** Returns all that the JSON result says of the plan, but not the names of file and machines. */
  List<Object> plan() {
    Tree json = json();
    List<Object> plan = new ArrayList<>();
    for (String field : List.of("status", "value", "batches", "metrics")) {
      plan.add(json.get(field));
    }
    for (Tree job : json.get("jobs").items()) {
      // A late job's cause names a machine.
      plan.add(
          job.fields().entrySet().stream()
              .filter(field -> !field.getKey().equals("cause"))
              .toList());
    }
    plan.add(json.get("machines").items().size());
    return plan;
  }

  /**
   * Asserts exit code 2, no result, and one error with these parts: a line, or questions and a
   * command.
   */
  void assertRefused(String... parts) {
    assertThat(code).as(out + err).isEqualTo(Exit.BAD_INPUT);
    assertThat(out).isEmpty();
    assertThat(err).startsWith("error: ").containsOnlyOnce("error: ").contains(parts);
    if (err.lines().count() > 1 && !err.contains("this fault remains")) {
      assertThat(suggestion()).matches("(/\\S*/)?batchline .*");
    }
  }

  /** Runs the suggested command, whose words must hold no quotes of their own. */
  Run pasted(String input) {
    return of(suggestion().substring("batchline ".length()).replace('"', '\''), input);
  }

  /** Returns the command that ends a message of open questions. */
  String suggestion() {
    return err.lines().reduce("", (before, line) -> line).strip();
  }
}
