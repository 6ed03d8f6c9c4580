const sheet = document.getElementById("worksheet");
const slots = JSON.parse(sheet.dataset.problems);
const student = document.getElementById("student");
const statusLine = document.getElementById("status");
const COLUMNS = ["p", "x", "y"];
const DRAFT = "rastergrade " + sheet.dataset.exercise;

// Cells are kept by problem, so that mending a mistyped id loses nothing.
let draft = {id: "", cells: {}};
try {
  draft = JSON.parse(localStorage.getItem(DRAFT)) || draft;
} catch {
  // A browser that keeps nothing is reported on the first key.
}

function keepDraft() {
  try {
    localStorage.setItem(DRAFT, JSON.stringify(draft));
  } catch {
    statusLine.textContent = "This browser keeps no draft, so save your answers before you close the page.";
  }
}

// The grader does the same in TableProblems, by the hash FNV-1a.
function variantOf(slot) {
  const id = draft.id.normalize("NFKC").trim().toLowerCase();
  const paper = /^variant (\d{1,4})$/.exec(id);
  const count = slot.variants.length;
  if (!id && count > 1) return null;
  if (paper) return slot.variants[(Number(paper[1]) + count - 1) % count];
  const key = id + "/" + slot.group;
  let hash = 0x811c9dc5;
  for (let at = 0; at < key.length; at++) hash = Math.imul(hash ^ key.charCodeAt(at), 0x01000193);
  return slot.variants[(hash >>> 8) % count];
}

function rowsOf(slot, problem) {
  const rows = draft.cells[problem.text] ||= [];
  while (rows.length < slot.rows) rows.push(["", "", ""]);
  return rows;
}

const plain = text => text.normalize("NFKC").replace(/[\u2010-\u2015\u2212]/g, "-").replace("\u2044", "/").trim();
const isWhole = text => /^[-+]?\d+$/.test(plain(text));
const isNumber = text => /^[-+]?(\d+[.,]?\d*|\.\d+|(\d+ )?\d+\/\d+)$/.test(plain(text));
const isReadable = (text, column) => !plain(text) || (column === 0 ? isNumber(text) : isWhole(text));

function add(parent, name, attributes = {}, text = "") {
  const isSvg = name === "svg" || parent instanceof SVGElement;
  const element = isSvg ? document.createElementNS("http://www.w3.org/2000/svg", name) : document.createElement(name);
  Object.entries(attributes).forEach(([key, value]) => element.setAttribute(key, value));
  element.textContent = text;
  return parent.appendChild(element);
}

function drawBoard(board, problem, rows) {
  const [left, bottom, right, top] = problem.window;
  const square = (x, y, kind) => add(board, "rect", {x: x - 0.5, y: -y - 0.5, width: 1, height: 1, class: kind});
  board.replaceChildren();
  board.setAttribute("viewBox", [left - 1.6, -top - 0.6, right - left + 2.2, top - bottom + 2.2].join(" "));
  square(...problem.start, "start");
  rows.filter(([, x, y]) => isWhole(x) && isWhole(y))
    .map(([, x, y]) => [Number(plain(x)), Number(plain(y))])
    .filter(([x, y]) => x >= left && x <= right && y >= bottom && y <= top)
    .forEach(([x, y]) => square(x, y, "drawn"));
  for (let x = left; x <= right; x++) {
    add(board, "text", {x, y: 1 - bottom}, x);
    for (let y = bottom; y <= top; y++) square(x, y, "cell");
  }
  for (let y = bottom; y <= top; y++) add(board, "text", {x: left - 1.05, y: -y}, y);
}

function moveOn(event) {
  const inputs = [...document.querySelectorAll(".work input")];
  const step = {Enter: 1, ArrowDown: COLUMNS.length, ArrowUp: -COLUMNS.length}[event.key];
  if (step) {
    event.preventDefault();
    (inputs[inputs.indexOf(event.target) + step] || (step > 0 ? document.getElementById("save") : student)).focus();
  }
}

function showProblem(section, slot, problem) {
  const rows = rowsOf(slot, problem);
  const pair = add(section, "div", {class: "pair"});
  const table = add(pair, "table", {class: "work"});
  const board = add(pair, "svg", {class: "board", role: "img", "aria-label": "Your pixels on a grid"});
  const head = add(add(table, "thead"), "tr");
  ["k", ...COLUMNS].forEach(name => add(head, "th", {scope: "col"}, name));
  const body = add(table, "tbody");
  rows.forEach((row, k) => {
    const line = add(body, "tr");
    add(line, "th", {scope: "row"}, k);
    COLUMNS.forEach((name, column) => {
      // A phone's number pad has no minus sign, so this is a text field.
      const input = add(add(line, "td"), "input", {
        "aria-label": `${name} in row ${k}`, "aria-invalid": !isReadable(row[column], column),
        autocomplete: "off", enterkeyhint: "next", maxlength: 20, value: row[column],
      });
      input.addEventListener("keydown", moveOn);
      input.addEventListener("change", () => input.setAttribute("aria-invalid", !isReadable(input.value, column)));
      input.addEventListener("input", () => {
        row[column] = input.value;
        keepDraft();
        drawBoard(board, problem, rows);
      });
    });
  });
  drawBoard(board, problem, rows);
}

function show() {
  const problems = document.getElementById("problems");
  problems.replaceChildren();
  slots.forEach((slot, index) => {
    const section = add(problems, "section");
    const problem = variantOf(slot);
    const heading = add(section, "h2", {}, `Problem ${index + 1}${problem ? ": " + problem.text : ""} `);
    if (problem) {
      add(heading, "small", {}, `Start at (${problem.start})`);
      showProblem(section, slot, problem);
    } else {
      add(section, "p", {}, "Type your id above to get your numbers.");
    }
  });
}

// An apostrophe keeps a spreadsheet from running a cell as a formula.
function cell(text) {
  const safe = /^[=+\-@]/.test(text) && !isNumber(text) ? "'" + text : text;
  return /[",;|\s]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

function save() {
  if (slots.some(slot => !variantOf(slot))) {
    statusLine.textContent = "Type your student id first.";
    student.focus();
    return;
  }
  const lines = [["exercise", sheet.dataset.exercise], ["id", draft.id.trim()]];
  let unreadable = 0;
  for (const slot of slots) {
    const problem = variantOf(slot);
    const rows = rowsOf(slot, problem);
    lines.push([], ["problem", problem.text], ["k", ...COLUMNS], ...rows.map((row, k) => [String(k), ...row.map(plain)]));
    unreadable += rows.flatMap(row => row.filter((text, column) => !isReadable(text, column))).length;
  }
  const csv = lines.map(line => line.map(cell).join(",") + "\r\n").join("");
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob(["\uFEFF" + csv], {type: "text/csv"}));
  link.download = sheet.dataset.exercise + ".csv";
  link.click();
  statusLine.textContent = `Saved as ${link.download}. Upload that file.`
    + (unreadable ? " The cells that are underlined hold no number, and will earn nothing." : "");
}

student.value = draft.id;
student.addEventListener("input", () => {
  draft.id = student.value;
  Object.keys(draft.cells).filter(text => draft.cells[text].flat().join("") === "").forEach(text => delete draft.cells[text]);
  keepDraft();
  show();
});
document.getElementById("save").addEventListener("click", save);
document.getElementById("clear").addEventListener("click", () => {
  if (confirm("Remove your id and all your answers from this browser?")) {
    draft = {id: student.value = "", cells: {}};
    keepDraft();
    show();
  }
});
show();
