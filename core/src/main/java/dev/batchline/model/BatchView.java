package dev.batchline.model;

import dev.batchline.spi.Job;
import dev.batchline.spi.PlannedBatch;
import java.math.BigDecimal;
import java.util.List;

/** One batch in the user's units, as a batch objective sees it. */
record BatchView(
    List<Job> jobs,
    String machine,
    BigDecimal setupTime,
    BigDecimal runTime,
    BigDecimal changeoverCost)
    implements PlannedBatch {}
