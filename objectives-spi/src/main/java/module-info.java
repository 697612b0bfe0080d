/** The contract between Batchline and an objective. */
@org.jspecify.annotations.NullMarked
module dev.batchline.spi {
  requires static org.jspecify;

  exports dev.batchline.spi;
}
