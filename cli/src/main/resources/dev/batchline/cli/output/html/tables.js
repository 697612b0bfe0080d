// Finds rows, and keeps a long table short until the reader asks for all of it.
"use strict";
for (const section of document.querySelectorAll(".listing")) {
  const rows = [...section.querySelector("tbody").rows];
  const search = section.querySelector("input[type=search]");
  const lateOnly = section.querySelector("input[type=checkbox]");
  const more = section.querySelector(".more");
  const matching = section.querySelector(".matching");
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
        (!sought || texts[at].includes(sought)) &&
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
    more.firstChild.textContent = `The first ${limit} of ${found}.`;
  };

  section.addEventListener("input", filter);
  more.lastChild.addEventListener("click", () => {
    limit = Infinity;
    filter();
  });
  section.querySelector(".controls").hidden = rows.length <= 10;
  filter();
}
