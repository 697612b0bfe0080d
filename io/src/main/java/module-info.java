/** Reads order files into problems, and writes results as reports. */
module dev.batchline.io {
  requires transitive dev.batchline;
  requires com.fasterxml.jackson.core;
  requires com.fasterxml.jackson.jr.ob;
  requires com.github.albfernandez.juniversalchardet;
  requires de.siegmar.fastcsv;
  requires gg.jte.runtime;
  requires java.xml;
  requires org.apache.commons.compress;
  requires org.apache.commons.io;
  requires org.apache.commons.lang3;
  requires org.apache.commons.text;
  requires org.apache.poi.ooxml;
  requires org.slf4j;
  requires static java.compiler;
  requires static org.jspecify;

  exports dev.batchline.io;

  opens dev.batchline.io.output.drawing to
      com.fasterxml.jackson.jr.ob;
  opens dev.batchline.io.output.html to
      gg.jte.runtime;
}
