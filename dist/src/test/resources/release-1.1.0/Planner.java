package com.example.planner;

import dev.batchline.Objectives;
import dev.batchline.Order;
import dev.batchline.Problem;
import dev.batchline.Result;
import dev.batchline.Solver;
import dev.batchline.spi.Objective;

/** Batches four orders, under a built-in objective and under one of its own. */
public final class Planner {
  public static void main(String[] arguments) {
    Problem problem =
        Problem.builder("body", "chassis", "assembly")
            .setup(2)
            .add(Order.of("E1", 2, 1, 1).withDue(6))
            .add(Order.of("E2", 1, 3, 3).withDue(9))
            .add(Order.of("E3", 2, 1, 0.5).withDue(10))
            .add(Order.of("E4", 1, 2, 2).withDue(12))
            .build();
    Result result = Solver.create().solve(problem, Objectives.load().get("total-completion"));
    System.out.println(result);
    result.schedule().orElseThrow().batches().forEach(System.out::println);

    Objective squaredTardiness = (job, completion) -> job.tardiness(completion).pow(2);
    System.out.println(Solver.create().solve(problem, squaredTardiness));
  }

  private Planner() {}
}
