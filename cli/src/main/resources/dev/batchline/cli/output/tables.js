// Finds rows, and keeps a long table short until the reader asks for all of it.
"use strict";
for (const section of document.querySelectorAll(".listing")) {
  const rows = [...section.querySelector("tbody").rows];
  const search = section.querySelector("input[type=search]");
  const lateOnly = section.querySelector("input[type=checkbox]");
  const more = section.querySelector(".more");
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
      if (row.hidden !== hidden) row.hidden = hidden;
    });
    more.hidden = found > 0 && found <= limit;
    more.firstChild.textContent = found ? `The first ${limit} of ${found}.` : "Nothing matches.";
    more.lastChild.hidden = !found;
  };

  section.addEventListener("input", filter);
  more.lastChild.addEventListener("click", () => {
    limit = Infinity;
    filter();
  });
  section.querySelector(".controls").hidden = rows.length <= 10;
  filter();
}
