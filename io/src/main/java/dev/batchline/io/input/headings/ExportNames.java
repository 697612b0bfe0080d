package dev.batchline.io.input.headings;

import java.util.List;
import java.util.Set;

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

  private static final WordList FILLERS = WordList.named("export.fillers");
  private static final WordList PRODUCTION_ORDERS = WordList.named("export.production-orders");
  private static final WordList ORDERS = WordList.named("export.orders");
  private static final WordList SALES_ORDERS = WordList.named("export.sales-orders");
  private static final WordList REFERENCES = WordList.named("export.references");

  private static final WordList DUE = WordList.named("export.due");
  private static final WordList NOT_DUE = WordList.named("export.not-due");
  private static final WordList EFFORT = WordList.named("export.effort");
  private static final WordList ENDS = WordList.named("export.ends");
  private static final WordList RELEASES = WordList.named("export.releases");
  private static final WordList SETUPS = WordList.named("export.setups");
  private static final WordList NOT_TIME = WordList.named("export.not-time");

  private static final WordList QUANTITIES = WordList.named("export.quantities");
  private static final WordList QUANTITY_NAMES = WordList.named("export.quantity-names");
  private static final WordList WHOLE_ORDER = WordList.named("export.whole-order");
  private static final WordList PART_OF_ORDER = WordList.named("export.part-of-order");

  private static final WordList PRIORITIES = WordList.named("export.priorities");
  private static final WordList MACHINES = WordList.named("export.machines");
  private static final WordList STEPS = WordList.named("export.steps");

  private static final WordList CAVITIES = WordList.named("export.cavities");

  private static final WordList NOT_MACHINES = WordList.named("export.not-machines");

  private static final WordList OPEN = WordList.named("quantity.open");
  private static final WordList DONE = WordList.named("quantity.done");
  private static final WordList CYCLES = WordList.named("quantity.cycles");
  private static final WordList REMARKS = WordList.named("remarks");
  private static final WordList NOTES = WordList.named("notes");
  private static final WordList PRODUCTS = WordList.named("products");
  private static final WordList FAMILIES = WordList.named("families");

  private ExportNames() {}

  /** Returns the heading without words such as "No" and "ID", as one word. */
  public static String stem(Header header) {
    StringBuilder stem = new StringBuilder();
    for (String word : header.plainWords()) {
      stem.append(FILLERS.has(word) ? "" : word);
    }
    return stem.toString();
  }

  /** Returns how well the heading suits the jobs' names. */
  public static int jobRank(Header header) {
    String stem = stem(header);
    if (PRODUCTION_ORDERS.has(stem) || header.key().equals("of")) {
      return PRODUCTION_ORDER;
    } else if (ORDERS.has(stem)) {
      return ORDER;
    } else if (SALES_ORDERS.has(stem)) {
      return SALES_ORDER;
    }
    return REFERENCES.has(stem) || (stem.isEmpty() && !header.key().isEmpty()) ? REFERENCE : NONE;
  }

  /**
   * Returns whether the heading says when an order is wanted.
   *
   * @param dates whether the cells are dates; numbers under "Hours required" are no due dates
   */
  public static boolean isDue(Header header, boolean dates) {
    List<String> words = header.plainWords();
    if (!dates
        && (QUANTITIES.hasAny(words)
            || (!words.contains("date")
                && !words.contains("by")
                && (EFFORT.hasAny(words) || words.contains("prazo"))))) {
      return false;
    }
    return DUE.hasAny(words) && !NOT_DUE.hasAny(words) && !isPlannedEnd(header);
  }

  public static boolean isActualEnd(Header header) {
    return ENDS.hasAny(header.plainWords()) && header.plainWords().contains("actual");
  }

  /** Returns whether the heading says when another system expects an order to end. */
  public static boolean isPlannedEnd(Header header) {
    return ENDS.hasAny(header.plainWords()) && !header.plainWords().contains("actual");
  }

  public static boolean isRelease(Header header) {
    return RELEASES.has(stem(header));
  }

  public static boolean isSetup(Header header) {
    List<String> words = header.plainWords();
    return (SETUPS.hasAny(words)
            || header.key().contains("setup")
            || header.key().contains("changeover"))
        && !NOT_TIME.hasAny(words)
        && !QUANTITIES.hasAny(words)
        && !HeadingHints.isMeasure(header.remark())
        && !words.contains("actual");
  }

  /**
   * Returns 0 for the quantity of the whole order, 1 for another, and 2 for a part, such as scrap.
   */
  public static int quantityRank(Header header) {
    List<String> words = header.plainWords();
    if (QUANTITY_NAMES.has(stem(header))) {
      return 1;
    } else if (!QUANTITIES.hasAny(words)) {
      return NONE;
    }
    TimeHeading time = TimeHeading.of(header);
    if (time.rank() <= TimeHeading.SOME_TIME
        || words.contains("per")
        || isCavities(header)
        || SETUPS.hasAny(words)
        || HeadingHints.isMoney(header)) {
      return NONE;
    } else if (OPEN.hasAny(words)) {
      return OPEN_QUANTITY;
    } else if (PART_OF_ORDER.hasAny(words)) {
      return 2;
    }
    for (String word : words) {
      if (!QUANTITIES.has(word) && !WHOLE_ORDER.has(word) && !FILLERS.has(word)) {
        return 1;
      }
    }
    return 0;
  }

  /** Returns whether the heading says how many pieces one cycle makes. */
  public static boolean isCavities(Header header) {
    List<String> words = WordList.words(header.text().replace("/", " per "));
    int per = words.indexOf("per");
    return TimeHeading.of(header).rank() == TimeHeading.SILENT
        && (CAVITIES.hasAny(words)
            || (per > 0
                && CYCLES.hasAny(words.subList(per, words.size()))
                && !HeadingHints.isMeasure(header.remark())));
  }

  /** Returns whether the heading counts the pieces that are made already. */
  public static boolean isDone(Header header) {
    return DONE.has(stem(header))
        || (quantityRank(header) == 2 && DONE.hasAny(header.plainWords()));
  }

  /** Returns whether the heading is that of a remark, a customer or the like. */
  public static boolean isNote(Header header) {
    return isRemark(header) || NOTES.hasAny(header.plainWords()) || NOTES.has(header.key());
  }

  /** Returns whether the heading is that of a remark, which is no rule in any table. */
  public static boolean isRemark(Header header) {
    return REMARKS.hasAny(header.plainWords());
  }

  public static boolean isProduct(Header header) {
    return PRODUCTS.has(stem(header));
  }

  /** Returns whether the heading names a mould, a colour, a recipe or the like. */
  public static boolean suggestsFamily(Header header) {
    return FAMILIES.hasAny(header.plainWords());
  }

  public static boolean mentionsStep(Header header) {
    return STEPS.hasAny(header.plainWords());
  }

  /** Returns whether the heading has a word for a machine, as "Press 2" and "M2" have. */
  public static boolean mentionsMachine(Header header) {
    return MACHINES.hasAny(header.plainWords())
        || header.key().matches("(m|mc|machine|station|stage|op|step)[0-9]+");
  }

  public static boolean isPriority(Header header) {
    return PRIORITIES.hasAny(header.plainWords());
  }

  /** Returns whether cells under this heading would name machines, if they are no times. */
  public static boolean namesMachines(Header header) {
    return header.unit() == null && MACHINES.has(stem(header));
  }

  /** Returns whether the heading is "Machine" itself, perhaps as "Machine No" or "Machines". */
  public static boolean isMachineColumn(Header header) {
    return header.unit() == null
        && Set.of("machine", "machines", "eligiblemachines").contains(stem(header));
  }

  /** Returns whether the heading ends as "CNC Machine" and "Packing Line" do. */
  public static boolean namesKindOfMachines(Header header) {
    List<String> words = header.plainWords();
    return words.size() == 2 && MACHINES.has(words.get(1)) && !NOT_MACHINES.has(words.get(0));
  }

  /** Returns whether numbers under this heading would put an order's operations in sequence. */
  public static boolean isStep(Header header) {
    return header.unit() == null && STEPS.has(stem(header));
  }

  /** Returns the meaning that shows a row to be an export's header, or "" for none. */
  public static String meaning(Header header) {
    if (jobRank(header) <= SALES_ORDER) {
      return "job";
    } else if (TimeHeading.of(header).rank() == TimeHeading.PROCESSING_TIME) {
      return "time";
    }
    return quantityRank(header) == 0 ? "quantity" : "";
  }
}
