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

  private static final WordList FILLERS =
      new WordList(
          "id no nr num number numero nummer n name code codigo ref key de del di da do du d la of the assigned");
  private static final WordList PRODUCTION_ORDERS =
      new WordList(
          "job workorder wo productionorder prodorder prodord shoporder manufacturingorder mfgorder mo"
              + " processorder plannedorder worksorder joborder jobcard production fertigungsauftrag"
              + " produktionsauftrag prozessauftrag planauftrag fa ordrefabrication ordenproduccion"
              + " ordenfabricacion ordentrabajo ordemproducao ordemfabricacao ordineproduzione odp"
              + " commessa productieorder werkorder zlecenieprodukcyjne isemri tillverkningsorder"
              + " 工单 工单号 工單 工單號 生产订单 生产订单号 製造指図 製造番号 製番 작업지시");
  private static final WordList ORDERS =
      new WordList(
          "order orders ord auftrag auftrags auftragsnummer auftragsnr aufnr ordre orden ordem ordine"
              + " ordernummer zlecenie zlecenia zakazka nalog siparis заказ 订单 订单号 订单编号 注文番号");
  private static final WordList SALES_ORDERS =
      new WordList(
          "salesorder customerorder customerpo so po purchaseorder kundenauftrag bestellung commande pedido");
  private static final WordList REFERENCES =
      new WordList("reference referenz referencia task ticket batch lot lote lotto charge");

  private static final WordList DUE =
      new WordList(
          "due duedate ship shipping shipment dispatch delivery deliver needed need required requested"
              + " requirement promised promise deadline commit committed *termin lieferdatum fallig"
              + " falligkeit falligkeitsdatum bedarfsdatum echeance livraison delai entrega vencimiento"
              + " vencimento prazo limite consegna scadenza leverdatum leveransdatum isporuke teslim"
              + " срок *交期* *交货* *納期* *납기*");
  private static final WordList NOT_DUE =
      new WordList(
          "actual ist real start starttermin eckstarttermin beginn qty quantity amount week month year"
              + " cost price no id number code status address type method mode lead material from to");
  private static final WordList EFFORT =
      new WordList(
          "required needed need requirement ship shipping shipment delivery dispatch requested");
  private static final WordList ENDS =
      new WordList("finish fin end ending completion target ende *endtermin enddatum fine fim");
  private static final WordList RELEASES =
      new WordList(
          "arrival arrivaltime arrivaldate materialavailable materialavailabledate materialready"
              + " materialreadydate availabledate notbefore fruhesterstart freigabedatum"
              + " fechaliberacion dataliberacao");
  private static final WordList SETUPS =
      new WordList(
          "setup changeover makeready *rustzeit *ruestzeit rusten reglage preparacion preparacao"
              + " attrezzaggio omsteltijd insteltijd przezbrojenie przezbrojenia stalltid переналадка"
              + " *换型* *换模* *段取*");
  private static final WordList NOT_TIME =
      new WordList(
          "cost costs price type group family code id no class key count scrap qty start end date unit uom");

  private static final WordList QUANTITIES =
      new WordList(
          "qty quantity quantities qnty pcs pieces units *menge stuck stueck stk stuckzahl stueckzahl"
              + " anzahl losgrosse quantite qte cantidad cant unidades piezas quantidade qtd qtde pecas"
              + " quantita qta pezzi aantal hoeveelheid ilosc mnozstvi kolicina antal miktar adet"
              + " количество *数量* *數量* *수량*");
  private static final WordList QUANTITY_NAMES =
      new WordList("lotsize batchsize ordersize runsize demand parts count volume ordervolume");
  private static final WordList WHOLE_ORDER =
      new WordList(
          "order ordered ord planned plan target total required req production prod job operation op"
              + " to produce make item lot batch wo mo in input scheduled soll gmein meinh");
  private static final WordList PART_OF_ORDER =
      new WordList(
          "scrap scrapped confirmed delivered produced completed complete finished done good rejected"
              + " reject defect defective actual shipped received stock hand min max base yield gutmenge"
              + " ausschussmenge istmenge basismenge gelieferte");

  private static final WordList PRIORITIES =
      new WordList(
          "priority rank prio urgency importance prioritat prioritaet dringlichkeit priorite prioridad"
              + " prioridade priorita prioriteit priorytet prioritet oncelik приоритет *优先* *優先* *우선*");
  private static final WordList MACHINES =
      new WordList(
          "machine machines mach mc workcenter workcentre workctr wc workstation station resource"
              + " equipment line productionline prodline assemblyline press furnace oven cell workcell"
              + " machinecenter eligiblemachines requiredmachine machinerequired preferredmachine"
              + " machinetype machinegroup maschine arbeitsplatz arbpl anlage linie ressource ligne"
              + " poste postetravail postecharge maquina linea centrotrabajo recurso linha"
              + " centrotrabalho macchina centrolavoro lijn werkplek maszyna linia linija stroj maskin"
              + " makine станок линия 设备 机台 機台 机器 产线 工作中心 設備 機械 설비");
  private static final WordList STEPS =
      new WordList(
          "op oper operation operations opr opseq operationseq operationsequence seq sequence step"
              + " activity operationactivity routingstep vorgang arbeitsgang avo operacion operacao fase");

  private static final WordList CAVITIES =
      new WordList("cavity cavities cav kavitaten nester empreintes cavidades *穴数* *模穴*");

  private static final WordList NOT_MACHINES =
      new WordList("order sales so po product business item invoice address delivery schedule");

  private ExportNames() {}

  /** Returns the heading without words such as "No" and "ID", as one word. */
  private static String stem(Header header) {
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
        || HeadingHints.isMoney(header)) {
      return NONE;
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
    return CAVITIES.hasAny(header.plainWords());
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
