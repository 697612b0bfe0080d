package dev.batchline.io.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.batchline.io.calendar.DateForm;
import dev.batchline.io.calendar.DateText;
import dev.batchline.io.calendar.DurationText;
import dev.batchline.io.calendar.Moment;
import dev.batchline.io.notation.DecimalMark;
import dev.batchline.io.notation.Numbers;
import dev.batchline.io.notation.PlanText;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;

/** What Java's own formatters write is read back. */
final class SpellingsTest {
  @Property(seed = "1")
  void numbersOfManyCountries(
      @ForAll @LongRange(min = -99_999_999_999L, max = 99_999_999_999L) long digits,
      @ForAll @IntRange(max = 6) int places) {
    BigDecimal value = BigDecimal.valueOf(digits, places);
    for (String tag : "en-US en-IN de-CH ja-JP de-DE fr-FR sv-SE pt-BR ru-RU".split(" ", -1)) {
      NumberFormat format = NumberFormat.getInstance(Locale.forLanguageTag(tag));
      DecimalMark mark = format.format(0.5).contains(",") ? DecimalMark.COMMA : DecimalMark.POINT;
      format.setMaximumFractionDigits(places);
      String text = format.format(value);
      assertThat(Numbers.parse(text, mark)).as(text).isEqualByComparingTo(value);
      if (!Numbers.isAmbiguous(text)) {
        assertThat(Numbers.parse(text)).as(text).isEqualByComparingTo(value);
      }
    }
  }

  @Property(seed = "2")
  void durations(
      @ForAll @IntRange(max = 999) int hours,
      @ForAll @IntRange(max = 59) int minutes,
      @ForAll @IntRange(max = 59) int seconds) {
    String[] forms = {
      "%d:%02d:%02d",
      "%dh %dm %ds",
      "%dh%dmin%dsec",
      "%d hours %d minutes %d seconds",
      "%d Hrs %d Min. %d s"
    };
    for (String form : forms) {
      assertThat(DurationText.roughly(String.format(Locale.ROOT, form, hours, minutes, seconds)))
          .as(form)
          .isEqualByComparingTo(BigDecimal.valueOf(hours * 3_600L + minutes * 60L + seconds));
    }
  }

  @Property(seed = "3")
  void aDateIsReadRightOrNotAtAll(@ForAll @IntRange(max = 36_000) int days) {
    LocalDate date = LocalDate.of(2000, 1, 1).plusDays(days);
    boolean clear = date.getDayOfMonth() > 12 || date.getDayOfMonth() == date.getMonthValue();
    for (String form :
        "yyyy-MM-dd|d MMM yy|EEEE, MMMM d, yyyy|d.M.yyyy|MM/dd/yy".split("\\|", -1)) {
      DateText text = DateText.parse(DateTimeFormatter.ofPattern(form, Locale.US).format(date));
      Moment day = new Moment(date, null, null);
      boolean numeric = form.contains(".") || form.contains("/");
      assertThat(text.resolve(null)).as(form).isEqualTo(clear || !numeric ? day : null);
      assertThat(text.resolve(form.startsWith("d") ? DateForm.DMY : DateForm.MDY)).isEqualTo(day);
    }
  }

  @Provide
  Arbitrary<String> awkward() {
    return Arbitraries.of("'", "=", "-", "@", "\t", "\r", "\033", "_", "_x", "0041", "_x005F_", "a")
        .list()
        .ofMaxSize(8)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "4", tries = 3_000)
  void aPlansEscapesAreUndone(@ForAll("awkward") String text) {
    assertThat(PlanText.fromCsv(PlanText.toCsv(text))).isEqualTo(text);
    assertThat(new XSSFRichTextString(PlanText.toXlsx(text)).getString()).isEqualTo(text);
  }
}
