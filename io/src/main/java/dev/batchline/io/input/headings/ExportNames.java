package dev.batchline.io.input.headings;

import java.util.ArrayList;
import java.util.List;

/**
 * The headings of planning systems' exports, in the commoner languages. They are less certain than
 * {@link KnownNames}, so the column's cells and the user's goal have a say too.
 */
public final class ExportNames {
  /** The rank of a heading that does not have the meaning at all. Lower ranks are surer. */
  public static final int NONE = Integer.MAX_VALUE;

  /** The ranks of {@link #jobRank}. */
  public static final int PRODUCTION_ORDER = 0;

  public static final int ORDER = 1;
  public static final int SALES_ORDER = 2;
  public static final int REFERENCE = 3;

  /** The {@link #quantityRank} of what is still to be made. */
  public static final int OPEN_QUANTITY = -1;

  private ExportNames() {}

  /** Returns how well the heading suits the jobs' names. */
  public static int jobRank(Header header) {
    if (header.isIn("export.production-orders") || header.key().equals("of")) {
      return PRODUCTION_ORDER;
    } else if (header.isIn("export.orders")) {
      return ORDER;
    } else if (header.isIn("export.sales-orders")) {
      return SALES_ORDER;
    }
    boolean onlyFillers = header.stem().isEmpty() && !header.key().isEmpty();
    return header.isIn("export.references") || onlyFillers ? REFERENCE : NONE;
  }

  /**
   * Returns whether the heading says when an order is wanted.
   *
   * @param dates whether the cells are dates; numbers under "Hours required" are no due dates
   */
  public static boolean isDue(Header header, boolean dates) {
    List<String> words = header.plainWords();
    boolean effort =
        (header.mentions("export.effort") || words.contains("prazo"))
            && !words.contains("date")
            && !words.contains("by");
    return (dates || !(effort || header.mentions("export.quantities")))
        && header.mentions("export.due")
        && !header.mentions("export.not-due")
        && !isPlannedEnd(header);
  }

  public static boolean isActualEnd(Header header) {
    return header.mentions("export.ends") && header.plainWords().contains("actual");
  }

  /** Returns whether the heading says when another system expects an order to end. */
  public static boolean isPlannedEnd(Header header) {
    return header.mentions("export.ends") && !header.plainWords().contains("actual");
  }

  public static boolean isSetup(Header header) {
    return (header.mentions("export.setups") || header.key().matches(".*(setup|changeover).*"))
        && !header.mentions("export.not-time")
        && !header.mentions("export.quantities")
        && !HeadingHints.isMeasure(header.remark())
        && !header.plainWords().contains("actual");
  }

  /** Returns 0 for the whole order's quantity, 1 for another, and 2 for a part, such as scrap. */
  public static int quantityRank(Header header) {
    if (header.isIn("export.quantity-names")) {
      return 1;
    } else if (!header.mentions("export.quantities")
        || header.time().namesTime()
        || header.plainWords().contains("per")
        || isCavities(header)
        || header.mentions("export.setups")
        || HeadingHints.isMoney(header)) {
      return NONE;
    } else if (header.mentions("quantity.open")) {
      return OPEN_QUANTITY;
    } else if (header.mentions("export.part-of-order")) {
      return 2;
    }
    List<String> others = new ArrayList<>(header.plainWords());
    for (String list : List.of("export.quantities", "export.whole-order", "export.fillers")) {
      others.removeIf(word -> Vocabulary.has(list, word));
    }
    return others.isEmpty() ? 0 : 1;
  }

  /** Returns whether the heading says how many pieces one cycle makes. */
  public static boolean isCavities(Header header) {
    List<String> words = Vocabulary.words(header.text().replace("/", " per "));
    int per = words.indexOf("per");
    return header.time().isSilent()
        && (Vocabulary.hasAny("export.cavities", words)
            || (per > 0
                && Vocabulary.hasAny("quantity.cycles", words.subList(per, words.size()))
                && !HeadingHints.isMeasure(header.remark())));
  }

  /** Returns whether the heading counts the pieces that are made already. */
  public static boolean isDone(Header header) {
    return header.isIn("quantity.done")
        || (quantityRank(header) == 2 && header.mentions("quantity.done"));
  }

  /** Returns whether the heading is that of a remark, a customer or the like. */
  public static boolean isNote(Header header) {
    return header.mentions("remarks")
        || header.mentions("notes")
        || Vocabulary.has("notes", header.key());
  }

  public static boolean isProduct(Header header) {
    return header.isIn("products");
  }

  /** Returns whether the heading has a word for a machine, as "Press 2" and "M2" have. */
  public static boolean mentionsMachine(Header header) {
    return header.mentions("export.machines")
        || header.key().matches("(m|mc|machine|station|stage|op|step)[0-9]+");
  }

  public static boolean isPriority(Header header) {
    return header.mentions("export.priorities");
  }

  /** Returns whether cells under this heading would name machines, if they are no times. */
  public static boolean namesMachines(Header header) {
    return header.unit() == null && header.isIn("export.machines");
  }

  /** Returns whether the heading is "Machine" itself, perhaps as "Machine No" or "Machines". */
  public static boolean isMachineColumn(Header header) {
    return header.unit() == null && header.stem().matches("machines?|eligiblemachines");
  }

  /** Returns whether the heading ends as "CNC Machine" and "Packing Line" do. */
  public static boolean namesKindOfMachines(Header header) {
    List<String> words = header.plainWords();
    return words.size() == 2
        && Vocabulary.has("export.machines", words.get(1))
        && !Vocabulary.has("export.not-machines", words.get(0));
  }

  public static boolean numbersOrderLines(Header header) {
    return header.stem().matches("line|orderline|pos|position");
  }

  /** Returns whether numbers under this heading would put an order's operations in sequence. */
  public static boolean isStep(Header header) {
    return header.unit() == null && header.isIn("export.steps");
  }

  /** Returns the meaning that shows a row to be an export's header, or "" for none. */
  public static String meaning(Header header) {
    if (jobRank(header) <= SALES_ORDER) {
      return "job";
    } else if (header.time().rank() == TimeHeading.PROCESSING_TIME) {
      return "time";
    }
    return quantityRank(header) == 0 ? "quantity" : "";
  }
}
