// Spaces long figures in threes. Only the look changes, so a copied figure is still a number.
for (const holder of document.querySelectorAll("h1, .tiles dd, .metrics dd, #scores td, #scores small")) {
  const text = holder.firstChild;
  if (!(text instanceof Text)) continue;
  const parts = text.data.split(/((?<![\w.])\d{5,})/).map((part, at) => {
    if (at % 2 === 0) return part;
    const figure = document.createElement("span");
    figure.className = "digits";
    for (const group of part.split(/(?=(?:\d{3})+$)/)) {
      figure.appendChild(document.createElement("span")).textContent = group;
    }
    return figure;
  });
  text.replaceWith(...parts);
}
