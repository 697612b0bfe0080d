/** Batchline's built-in objectives. */
@org.jspecify.annotations.NullMarked
module dev.batchline.objectives {
  requires transitive dev.batchline.spi;
  requires static com.google.auto.service;
  requires static org.jspecify;

  exports dev.batchline.objectives;

  provides dev.batchline.spi.Objective with
      dev.batchline.objectives.Makespan,
      dev.batchline.objectives.TotalCompletion,
      dev.batchline.objectives.WeightedCompletion,
      dev.batchline.objectives.MaxLateness,
      dev.batchline.objectives.MaxWeightedTardiness,
      dev.batchline.objectives.TotalTardiness,
      dev.batchline.objectives.WeightedTardiness,
      dev.batchline.objectives.TardyJobs,
      dev.batchline.objectives.WeightedTardyJobs;
  provides dev.batchline.spi.BatchObjective with
      dev.batchline.objectives.BatchCount,
      dev.batchline.objectives.SetupTime,
      dev.batchline.objectives.RunTime,
      dev.batchline.objectives.ChangeoverCost,
      dev.batchline.objectives.MovedSteps;
}
