package dev.batchline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.cli.arguments.FullParser;
import dev.batchline.io.Tree;
import dev.batchline.io.failure.Exit;
import dev.batchline.io.options.Arguments;
import dev.batchline.io.options.Command;
import dev.batchline.io.options.Flag;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What scripts rely on. Add to these lists; never change or remove an entry. */
final class InterfaceTest {
  private static final List<String> FLAGS =
      Run.words(
          "--order --objective --then --batches --setup --line --batching --anticipatory-setup --capacity"
              + " --max-batch-size --min-batch-size --resequence --keep-first --seed --iterations"
              + " --threads --time-limit --algorithm --components --ignore --column --sheet"
              + " --decimal --encoding --start --unit --hours --closed --dates --plugins --param"
              + " --format --output --verbose --help"
              + " --shop --save-shop --previous --freeze --move-price --routings --split --lot-size --breaks --carry-rest --unit-of --family-spelling --status --hidden-rows --per-unit --priority --where --sort-by --operations"
              + " --against --changeovers --changeover --initial-family --handover --machines"
              + " --downtime --unbroken --force-cut --forbid-cut --port --no-browser");

  @Test
  void commandsFlagsAndExitCodes() {
    assertThat(Command.values())
        .extracting(Command::toString)
        .containsExactly(
            "solve",
            "evaluate",
            "compare",
            "tradeoff",
            "explain",
            "promise",
            "diff",
            "inspect",
            "serve",
            "objectives",
            "completion");
    assertThat(Flag.values()).extracting(Flag::toString).containsExactlyInAnyOrderElementsOf(FLAGS);
    assertThat(Arrays.stream(Flag.values()).filter(flag -> flag.repeatable).map(Flag::toString))
        .containsExactlyElementsOf(
            Run.words(
                "--force-cut --forbid-cut --components --ignore --column --per-unit --unit-of --status --where --sort-by --hours --closed --plugins --param --output"));
    assertThat(List.of(Exit.OK, Exit.FAULT, Exit.BAD_INPUT, Exit.INFEASIBLE, Exit.LIMIT))
        .containsExactly(0, 1, 2, 3, 4);
  }

  @Test
  void theJsonFields() {
    String orders = "job,body,chassis,assembly,due\nE1,2,1,1,8\nE2,1,3,3,10\n";
    Tree json = Run.of("solve - --setup 1 --format json", orders).json();
    assertThat(Run.words("formatVersion file status objective value bound"))
        .map(json::text)
        .containsExactly("1", "-", "optimal", "total-completion", "12", "12");
    assertThat(json.texts("machines")).containsExactly("body", "chassis", "assembly");
    assertThat(json.get("batches").items().get(1).texts("jobs")).containsExactly("E2");
    assertThat(json.each("batches", "start")).containsExactly("2", "4");
    assertThat(json.each("batches", "end")).containsExactly("4", "8");
    assertThat(json.each("jobs", "job")).containsExactly("E1", "E2");
    assertThat(json.each("jobs", "batch")).containsExactly("1", "2");
    assertThat(json.each("jobs", "completion")).containsExactly("4", "8");
    assertThat(json.get("metrics").fields()).hasSize(12);
    assertThat(json.get("metrics").text("max-lateness")).isEqualTo("-2");
    assertThat(json.get("statistics").fields()).containsKeys("algorithm", "solveMillis");
  }

  @Test
  void helpCompletionAndManualKnowEveryFlag() throws IOException {
    assertThat(
            Arrays.stream(Command.values())
                .map(name -> Run.of("help " + name).out())
                .toList()
                .toString())
        .contains(FLAGS);
    assertThat(Run.of("completion").out()).contains(FLAGS).contains("weighted-tardiness", "flow");
    assertThat(Files.readString(Path.of("../docs/command-line.md"))).contains(FLAGS);
  }

  @ParameterizedTest
  @EnumSource
  void helpIsNoErrorAndFitsATerminal(Command command) {
    Run run = Run.of(command + " -h");
    assertThat(run.code()).isZero();
    assertThat(run.out()).startsWith("Usage: batchline " + command);
    assertThat(run.out().lines()).allMatch(line -> line.length() <= 80);
  }

  @Test
  void noArgumentsGiveTheOverviewAsAnError() {
    assertThat(Run.of("")).isEqualTo(new Run(2, "", Run.of("--help").out()));
  }

  @ParameterizedTest
  @CsvSource({"10,10000", "1.5s,1500", "500ms,500", "2m,120000", "1h 30min,5400000", "0,0"})
  void timeLimits(String typed, long millis) {
    Arguments args = FullParser.parse(Command.SOLVE, List.of("--time-limit", typed));
    assertThat(args.duration(Flag.TIME_LIMIT)).hasMillis(millis);
  }

  @Test
  void aValueMayBeginLikeAShortOptionButIsNoLongOne() {
    assertThat(FullParser.parse(Command.SOLVE, List.of("--sort-by=-hours")).all(Flag.SORT_BY))
        .containsExactly("-hours");
    Run.of("solve - --setup --format json").assertRefused("--setup needs a value");
  }
}
