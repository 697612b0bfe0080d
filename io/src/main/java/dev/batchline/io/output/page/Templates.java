package dev.batchline.io.output.page;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.TemplateException;
import gg.jte.output.WriterOutput;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Renders the templates of src/main/jte, which the build compiles and which escape all text. */
public final class Templates {
  /** Where the build puts the templates, and where their style sheets and scripts are. */
  private static final String PACKAGE = "dev.batchline.io.output.html";

  private static final TemplateEngine ENGINE =
      TemplateEngine.createPrecompiled(
          null, ContentType.Html, Templates.class.getClassLoader(), PACKAGE);

  private Templates() {}

  public static void render(String template, Object model, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    try {
      ENGINE.render(template + ".jte", model, new WriterOutput(text));
    } catch (TemplateException e) {
      // A full disk is the user's to mend, not a fault in the template.
      if (e.getCause() instanceof UncheckedIOException failure) {
        throw failure;
      }
      throw e;
    }
    text.flush();
  }

  /**
   * Returns one script element that holds these modules, each after those that it imports. A page
   * is a single file, so their one-line imports are dropped and they share one scope.
   */
  public static String script(String... modules) {
    StringBuilder element = new StringBuilder("<script type=\"module\">\n");
    for (String module : modules) {
      element.append(resource(module).replaceAll("(?m)^import .*\n", ""));
    }
    return element.append("</script>").toString();
  }

  /** Returns a style sheet or script that is copied into a page. */
  public static String resource(String name) {
    String path = "/" + PACKAGE.replace('.', '/') + "/" + name;
    try (InputStream in = Objects.requireNonNull(Templates.class.getResourceAsStream(path), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
