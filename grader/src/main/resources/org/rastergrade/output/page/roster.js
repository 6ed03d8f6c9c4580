// Only a screenful or two of rows is ever in the document, which is what keeps a large class quick.
const BATCH = 200;
const roster = document.getElementById("roster");
const body = roster.querySelector("tbody");
const search = roster.querySelector("input");
const more = roster.querySelector(".more");
const fold = text => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const visibleText = cell => [...cell.childNodes].filter(node => node.nodeName !== "DETAILS").map(node => node.textContent).join(" ");
const students = [...body.rows].map(row => {
  const texts = [...row.cells].map(visibleText);
  return { row, text: fold(texts.join(" ")), keys: [...row.cells].map((cell, i) => cell.dataset.key ? Number(cell.dataset.key) : texts[i]) };
});
const collator = new Intl.Collator(undefined, { numeric: true });

function show(limit) {
  const words = fold(search.value).split(/\s+/);
  const found = students.filter(student => words.every(word => student.text.includes(word)));
  body.replaceChildren(...found.slice(0, limit).map(student => student.row));
  more.hidden = found.length <= limit;
  roster.querySelector(".controls p").textContent = `${body.rows.length} of ${students.length} shown` + (search.value ? `; ${found.length} match.` : ".");
}

roster.querySelectorAll("th").forEach((heading, column, headings) => heading.addEventListener("click", () => {
  const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  headings.forEach(each => each.removeAttribute("aria-sort"));
  heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  students.sort(({ keys: a }, { keys: b }) => sign * (typeof a[column] === "number" ? a[column] - b[column] : collator.compare(a[column], b[column])));
  show(BATCH);
}));
search.addEventListener("input", () => show(BATCH));
more.addEventListener("click", () => show(body.rows.length + 5 * BATCH));
addEventListener("beforeprint", () => show(students.length));
show(BATCH);
roster.classList.add("ready");
