// What the shop's form asks, in a planner's words. Each field is an option of the command line.

/**
 * @typedef {object} FieldSpec
 * @property {string} option
 * @property {string} label
 * @property {"text" | "lines" | "switch" | "objective" | "table"} [kind] By default text.
 * @property {string} [hint] An example, or what an empty field means.
 * @property {Record<string, string>} [choices] Labels by value; "" is the default.
 * @property {boolean} [wide]
 * @property {string} [name] What messages call the field, where its label would not do.
 */

/** @type {{title: string, fields: FieldSpec[]}[]} */
export const GROUPS = [
  {
    title: "Goal",
    fields: [
      { option: "--objective", label: "Make this as small as possible", name: "Goal", kind: "objective", hint: "the default" },
      { option: "--then", label: "Among equally good plans, then this", name: "Second goal", kind: "objective", hint: "nothing" },
      { option: "--param", label: "Parameters of plug-ins, one a line", kind: "lines", hint: "name=value", wide: true },
    ],
  },
  {
    title: "Batches",
    fields: [
      { option: "--setup", label: "Setup before each batch", name: "Setup", hint: "such as 15, or 1h" },
      { option: "--capacity", label: "Capacity, as a sum of sizes", name: "Capacity", hint: "no limit" },
      { option: "--min-batch-size", label: "Fewest orders in a batch", hint: "1" },
      { option: "--max-batch-size", label: "Most orders in a batch", hint: "no limit" },
      { option: "--batching", label: "A batch takes", name: "Batching", choices: { "": "the sum of its times", parallel: "its longest time (oven)" } },
      { option: "--handover", label: "Orders leave", choices: { "": "with their batch", job: "one by one" } },
      { option: "--anticipatory-setup", label: "A setup may run before its batch arrives", kind: "switch" },
    ],
  },
  {
    title: "Working time",
    fields: [
      { option: "--start", label: "Work begins", hint: "such as 2027-01-04 08:00" },
      { option: "--unit", label: "Unit of times", choices: { "": "as the file says", seconds: "seconds", minutes: "minutes", hours: "hours", days: "days" } },
      { option: "--hours", label: "Hours, one stretch a line", name: "Hours", kind: "lines", hint: "such as\nMon-Fri 08:00-16:00" },
      { option: "--closed", label: "Closed days, one a line", name: "Closed days", kind: "lines", hint: "such as\n2027-12-24..2027-12-31" },
      { option: "--breaks", label: "At a break, a run", name: "Breaks", choices: { "": "does as usual", pause: "pauses", unbroken: "must have ended", unattended: "goes on alone" } },
    ],
  },
  {
    title: "Machines",
    fields: [
      { option: "--line", label: "Line", choices: { "": "as the file shows", assembly: "plain, or assembly", disassembly: "disassembly", flow: "flow", fabrication: "fabrication", "job-shop": "job shop" } },
      { option: "--machines", label: "Number of equal machines", name: "Machines", hint: "1, or as the orders say" },
      { option: "--machines", label: "Or a table of machines", name: "Machines", kind: "table", hint: "machine,capacity\nLarge,120\nSmall,60" },
    ],
  },
  {
    title: "Routings and lots",
    fields: [
      { option: "--routings", label: "A job shop's steps for each product", name: "Routings", kind: "table", hint: "product,step,machine,time\nGear,10,Saw,1.5" },
      { option: "--lot-size", label: "Most pieces in a lot", hint: "no limit" },
      { option: "--split", label: "Split orders that fit no machine", name: "Split", kind: "switch" },
    ],
  },
  {
    title: "Changeovers between families",
    fields: [
      { option: "--changeover", label: "Time for any change", hint: "none" },
      { option: "--initial-family", label: "Set up at the start for", hint: "any family" },
      { option: "--changeovers", label: "Or a time for each pair, as a list or a matrix", name: "Changeovers", kind: "table", hint: "from,to,time\nBlack,White,45\n*,*,10" },
    ],
  },
  {
    title: "From one day to the next",
    fields: [
      { option: "--freeze", label: "Freeze what begins within", name: "Freeze", hint: "such as 8h" },
      { option: "--move-price", label: "A moved step must gain", name: "Price of a move", hint: "as suits the orders" },
    ],
  },
  {
    title: "Downtime",
    fields: [
      { option: "--downtime", label: "Periods in which a machine stands", name: "Downtime", kind: "table", hint: "from,to,machine\n2027-01-05 08:00,2027-01-05 12:00,Large" },
    ],
  },
];

/** @type {FieldSpec[]} What is seldom set by hand, as the questions set most of it. */
export const MORE = [
  { option: "--column", label: "Meanings of columns", kind: "lines", hint: "due=Ship by" },
  { option: "--ignore", label: "Columns only carried along", kind: "lines" },
  { option: "--carry-rest", label: "No unread column matters", kind: "switch" },
  { option: "--unit-of", label: "Units of columns", kind: "lines", hint: "Rate=hours" },
  { option: "--status", label: "Meanings of status words", kind: "lines", hint: "On hold=over" },
  { option: "--family-spelling", label: "Families spelt alike", choices: { "": "ask", loose: "are one", exact: "differ" } },
  { option: "--hidden-rows", label: "Hidden rows", choices: { "": "ask", plan: "plan them", skip: "leave them out" } },
  { option: "--components", label: "Component machines", kind: "lines" },
  { option: "--per-unit", label: "Times for one unit", kind: "lines" },
  { option: "--where", label: "Only the rows where", kind: "lines", hint: "Machine=P2" },
  { option: "--sort-by", label: "Sort the rows by", kind: "lines" },
  { option: "--priority", label: "Priorities", hint: "smallest-first" },
  { option: "--operations", label: "Column of operations" },
  { option: "--sheet", label: "Sheet" },
  { option: "--decimal", label: "Decimal mark", choices: { "": "as the file shows", point: "point", comma: "comma" } },
  { option: "--dates", label: "Dates", choices: { "": "as the file shows", dmy: "day first", mdy: "month first", ymd: "year first", serial: "serial numbers", elapsed: "time since the start" } },
  { option: "--unbroken", label: "A run must fit between two breaks", kind: "switch" },
  { option: "--encoding", label: "Code page" },
  { option: "--time-limit", label: "Time limit of a solve", hint: "none" },
  { option: "--seed", label: "Seed of the search", hint: "1" },
];

const FIELDS = [...GROUPS.flatMap(({ fields }) => fields), ...MORE];
export const TABLES = FIELDS.filter(({ kind }) => kind === "table");

/** @param {string} option */
function nameOf(option) {
  const field = FIELDS.find((each) => each.option === option);
  return field && (field.name ?? field.label);
}

/**
 * Names the fields of the page where a message names options of the command line.
 * @param {string} message
 */
export const inWords = (message) => message
  .replace(/(?:with )?--column [a-z-]+=HEADER/g, "under Orders")
  .replace(/--ignore the column/g, "read the column as “Carried along”")
  .replace(/(?<![\w'-])--[a-z][a-z-]*/g, (option) => (nameOf(option) ? `“${nameOf(option)}”` : option));

/**
 * Lists what is set, in a line.
 * @param {import("./api.js").Shop} shop
 */
export const givenOptions = ({ options, tables }, except = "") =>
  [...Object.entries(options), ...tables.map(({ option, name }) => /** @type {const} */ ([option, [name]]))]
    .filter(([option]) => option !== except)
    .map(([option, values]) => `${(nameOf(option) ?? option.slice(2)).toLowerCase()}: ${values.join(", ")}`)
    .join("; ");
