package dev.batchline.io.input.headings;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a heading suggests about a column of numbers that has no known name. */
public final class HeadingHints {
  /** Words that tell anywhere in a heading. */
  private static final Set<String> ANYWHERE =
      setOf(
          "qty quantity quantities amount price prices cost costs revenue profit margin priority"
              + " prio rank importance urgency sku zip postcode phone total sum customer client"
              + " volume mass kg pcs penalty percent pct discount invoice due deadline weight"
              + " release setup changeover size completion lateness tardiness slack date delivery"
              + " eur usd gbp capacity temperature unnamed");

  /** Words that tell at its end: "part no", but not "no 1 press". */
  private static final Set<String> LAST =
      setOf(
          "id no nr num number code ref index count value rate score year month week length width"
              + " height depth area pieces start version revision status type class category"
              + " level by seq sequence position");

  private static final Set<String> WHOLE =
      setOf(
          "end day row line pos item order orders job jobs name lot po so group product units ean"
              + " rev age temp batch batchtime family ready readytime arrival arrivaltime available"
              + " promised required target latest earliest leadtime starttime endtime finishtime"
              + " note notes comment comments remark remarks colour color model shift late stock"
              + " demand idx level0");

  private static final Set<String> MEASURES =
      setOf("kg g t lb lbs mm cm m2 m3 m² m³ l ft pcs pieces units qty % $ € £ eur usd gbp °c");

  private static final List<String> SPELLINGS =
      List.of(
          "due",
          "duedate",
          "weight",
          "release",
          "releasedate",
          "deadline",
          "setup",
          "setuptime",
          "size",
          "family",
          "batch",
          "assembly",
          "disassembly");

  private static final WordList MONEY =
      new WordList(
          "price prices cost costs revenue profit margin penalty discount sales turnover wage eur usd gbp chf inr"
              + " *preis *kosten umsatz betrag prix cout montant precio coste costo importe preco custo"
              + " prezzo prijs cena koszt fiyat цена *价格* *单价* *金额* *単価* *金額*");

  /** Whole headings that name codes, whatever their numbers. */
  private static final WordList CODES =
      new WordList(
          "plant site warehouse werk lager usine planta centro company companycode costcenter costcentre"
              + " profitcenter kostenstelle storagelocation storloc sloc vendor supplier planner mrpcontroller"
              + " kunde cliente cw kw woche semaine semana wk ww quarter period op opseq vorgang avo"
              + " workcenter workcentre arbeitsplatz");

  private static final WordList CODE_ENDINGS =
      new WordList("id no nr num number code ref sku ean zip postcode phone *nummer numero codigo");

  /**
   * Whole headings that name codes if the numbers look like them, but might name a machine
   * otherwise.
   */
  private static final WordList MAYBE_CODES =
      new WordList(
          "material article artikel articulo part item tool mould mold die drawing routing bom project"
              + " operator employee department dept location bin account order auftrag document serial recipe");

  private static final WordList PROCESSES =
      new WordList(
          "cut cutting saw sawing mill milling lathe turning drill drilling grind grinding weld welding"
              + " paint painting coat coating press pressing stamping punching bending laser moulding molding"
              + " casting extrusion oven furnace kiln baking curing drying mixing filling packing printing"
              + " sewing dyeing plating polishing machining washing testing montage frasen drehen sagen"
              + " schweissen lackieren montaje montagem corte soldadura pintura usinage soudure");

  /** Whole headings that name a measure or a count, in languages besides English. */
  private static final WordList MEASURE_NAMES =
      new WordList(
          "*gewicht temperatur lange laenge breite hohe hoehe dicke durchmesser volumen *menge anzahl"
              + " poids longueur largeur hauteur epaisseur diametre peso longitud ancho altura espesor"
              + " diametro temperatura comprimento largura lunghezza larghezza thickness diameter"
              + " items cavities operators workers headcount yield efficiency oee 重量 温度");

  private static final WordList PLANNED =
      new WordList("planned plan scheduled sched actual basic expected");
  private static final WordList PLAN_TIMES = new WordList("start end finish begin");
  private static final WordList DATES = new WordList("date *datum fecha week month year *termin");
  private static final WordList UNITS =
      new WordList(
          "unit units uom um me meinh *einheit unite unidad unidade unita eenheid jednostka *单位* *単位*");

  private HeadingHints() {}

  /** Returns whether the heading names a kind of work, as "Welding" does. */
  public static boolean namesProcess(Header header) {
    return PROCESSES.hasAny(header.plainWords());
  }

  public static boolean isMoney(Header header) {
    String text = header.text();
    return (MONEY.hasAny(header.plainWords()) && !isCode(header))
        || MONEY.hasAny(WordList.words(header.remark()))
        || text.contains("$")
        || text.contains("€")
        || text.contains("£");
  }

  /** Returns whether numbers under this heading are codes. */
  public static boolean isCode(Header header) {
    List<String> words = header.plainWords();
    return CODES.has(String.join("", words))
        || (!words.isEmpty() && CODE_ENDINGS.has(words.get(words.size() - 1)));
  }

  /** Returns whether numbers under this heading are codes if they look like them. */
  public static boolean mayBeCode(Header header) {
    return MAYBE_CODES.has(String.join("", header.plainWords()));
  }

  private static boolean isDate(Header header) {
    List<String> words = header.plainWords();
    return DATES.hasAny(words) || (PLANNED.hasAny(words) && PLAN_TIMES.hasAny(words));
  }

  /** Returns whether cells under this heading would be units of measure. */
  public static boolean namesUnits(Header header) {
    return UNITS.hasAny(header.plainWords())
        || header.key().equals("uom")
        || header.key().endsWith("uom")
        || header.key().equals("um");
  }

  /** Returns what the numbers are under a heading that {@link #isSomethingElse}, for people. */
  public static String kind(Header header) {
    String kind =
        isMoney(header)
            ? "money"
            : isDate(header)
                ? "dates"
                : isCode(header)
                    ? "codes"
                    : isMeasure(header.remark())
                            || MEASURE_NAMES.has(String.join("", header.plainWords()))
                        ? "a measure or a count"
                        : "no work on a machine";
    return kind + ", by its heading";
  }

  /** Returns the known name of a rule that the heading may stand for, if any. */
  public static @Nullable String ruleSuggested(Header header) {
    List<String> words = header.words();
    if (ExportNames.isSetup(header)) {
      return "setup";
    } else if (words.contains("deadline")) {
      return "deadline";
    } else if (words.contains("release")
        || Set.of("ready", "arrival", "arrivaltime", "available", "earliest")
            .contains(header.key())) {
      return "release";
    }
    return words.contains("due") ? "due" : null;
  }

  private static Set<String> setOf(String words) {
    return Set.of(words.split(" "));
  }

  /** Returns whether the heading suggests a count, a price, an identifier or the like. */
  public static boolean isSomethingElse(Header header) {
    List<String> words = header.words();
    for (String word : words) {
      if (ANYWHERE.contains(word)) {
        return true;
      }
    }
    return WHOLE.contains(header.key())
        || MEASURE_NAMES.has(String.join("", header.plainWords()))
        || isMoney(header)
        || isCode(header)
        || (isDate(header) && header.unit() == null)
        || (!words.isEmpty() && LAST.contains(words.get(words.size() - 1)))
        || isMeasure(header.remark())
        || "%$€£".indexOf(header.text().charAt(header.text().length() - 1)) >= 0;
  }

  /** Returns whether this is a unit of something other than time. */
  public static boolean isMeasure(String unit) {
    return MEASURES.contains(unit);
  }

  /** Returns the known name of which the heading seems a misspelling, if any. */
  public static @Nullable String misspelt(Header header) {
    String key = header.key();
    if (key.isEmpty()
        || Character.isDigit(key.charAt(key.length() - 1))
        || KnownNames.match(header) != null) {
      return null;
    }
    for (String known : SPELLINGS) {
      if (Math.abs(key.length() - known.length()) <= 2 && isSlip(key, known)) {
        return Objects.requireNonNull(KnownNames.match(Header.of(known))).name();
      }
    }
    return null;
  }

  private static boolean isSlip(String key, String known) {
    int distance = distance(key, known);
    if (known.length() > 5) {
      return distance <= (known.length() > 7 ? 2 : 1) && !key.equals("height");
    }
    // One letter from a short name is often a real machine: dye, side, hatch.
    return distance == 1
        && (key.length() > known.length() || isAnagram(key, known) || known.equals("setup"));
  }

  private static boolean isAnagram(String a, String b) {
    char[] first = a.toCharArray();
    char[] second = b.toCharArray();
    Arrays.sort(first);
    Arrays.sort(second);
    return Arrays.equals(first, second);
  }

  /** Counts letters inserted, dropped, replaced or swapped with their neighbour. */
  public static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
