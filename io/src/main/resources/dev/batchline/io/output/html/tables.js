// Finds rows, and keeps a long table short until the reader asks for all of it.
import { required } from "./dom.js";

for (const section of document.querySelectorAll(".listing")) {
  const rows = [...required(section, "tbody", HTMLTableSectionElement).rows];
  const search = required(section, "input[type=search]", HTMLInputElement);
  /** @type {HTMLInputElement | null} */
  const lateOnly = section.querySelector("input[type=checkbox]");
  const more = required(section, ".more", HTMLElement);
  const matching = required(section, ".matching", HTMLElement);
  /** @type {string[] | undefined} */
  let texts;
  let limit = Number(more.dataset.first);

  const filter = () => {
    const sought = search.value.trim().toLowerCase();
    if (sought && !texts) {
      texts = rows.map((row) => [...row.cells].map((cell) => cell.textContent).join("\n").toLowerCase());
    }
    let found = 0;
    rows.forEach((row, at) => {
      const matches =
        (!sought || texts?.[at].includes(sought)) &&
        (!lateOnly?.checked || row.classList.contains("is-late"));
      const hidden = !matches || ++found > limit;
      row.classList.toggle("unmatched", !matches);
      if (row.hidden !== hidden) row.hidden = hidden;
    });
    // This line is printed too, so that a filtered table does not pass for the whole.
    const conditions = [lateOnly?.checked && "late", sought && `matching "${search.value.trim()}"`];
    matching.hidden = found === rows.length;
    matching.textContent = `${found} of ${rows.length}: ${conditions.filter(Boolean).join(" and ")}.`;
    more.hidden = found <= limit;
    required(more, "span", HTMLElement).textContent = `The first ${limit} of ${found} rows.`;
  };

  section.addEventListener("input", filter);
  required(more, "button", HTMLElement).addEventListener("click", () => {
    limit = Infinity;
    filter();
  });
  required(section, ".controls", HTMLElement).hidden = rows.length <= 10;
  filter();
}
