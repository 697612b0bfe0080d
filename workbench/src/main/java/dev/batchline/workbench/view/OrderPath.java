package dev.batchline.workbench.view;

import dev.batchline.PlannedStep;
import dev.batchline.io.output.answer.Answer;
import dev.batchline.io.output.text.Explanation;
import dev.batchline.workbench.session.WorkState;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Why an order is done when it is: its work and its waits, from the start.
 *
 * @param links in a job shop, the batch of each step, followed by those that come directly after it
 */
public record OrderPath(String summary, List<PhaseView> phases, List<List<Integer>> links) {
  record PhaseView(String from, String step, boolean waiting, String words) {}

  public static OrderPath of(WorkState state, String order) {
    Answer answer = state.scheduled().answer();
    int job = state.job(order);
    Explanation why = new Explanation(answer, job);
    List<PlannedStep> steps = answer.plan().steps();
    List<List<Integer>> links =
        (state.isJobShop() ? answer.steps.of(job) : IntStream.empty())
            .mapToObj(
                step ->
                    Stream.concat(Stream.of(step), answer.steps.next(step).stream())
                        .map(each -> steps.get(each).batch())
                        .toList())
            .toList();
    return new OrderPath(
        why.headline() + ". Main cause: " + why.mainCause() + ".",
        why.phases.stream()
            .map(
                phase ->
                    new PhaseView(
                        answer.times.start(phase.from(), phase.to()),
                        (phase.job().equals(order) ? "" : phase.job() + " ")
                            + (phase.step().isEmpty() ? "" : "step " + phase.step()),
                        phase.kind().isWaiting(),
                        why.words(phase)))
            .toList(),
        links);
  }
}
