/** Finds the provably best way to cut a sequence of orders into batches. */
@org.jspecify.annotations.NullMarked
module dev.batchline {
  requires transitive dev.batchline.spi;
  requires org.slf4j;
  requires static org.jspecify;

  exports dev.batchline;

  uses dev.batchline.spi.Objective;
  uses dev.batchline.spi.BatchObjective;
  uses org.slf4j.spi.SLF4JServiceProvider;
}
