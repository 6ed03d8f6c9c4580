const steppers = [...document.querySelectorAll(".stepper")].filter(each => each.querySelector(".steps")).map(stepper => {
  const rows = [...stepper.querySelectorAll(".steps tbody tr")];
  const headings = [...stepper.querySelectorAll(".steps th")].map(cell => cell.textContent);
  const [back, forward] = stepper.querySelectorAll("button");
  const scroll = stepper.querySelector(".scroll");
  let current = rows.findIndex(row => row.classList.contains("current"));

  function show(index) {
    rows[current].classList.remove("current");
    current = Math.max(0, Math.min(rows.length - 1, index));
    const row = rows[current];
    row.classList.add("current");
    const marks = row.dataset.marks.split(",");
    stepper.querySelectorAll(".cursor").forEach((mark, i) => mark.setAttribute("transform", `translate(${marks[i] || "-99 -99"})`));
    const facts = [...row.cells].map((cell, i) => `${headings[i]} ${cell.textContent}`.trim()).filter(Boolean);
    stepper.querySelector(".controls p").textContent = facts.join(" \u00b7 ");
    back.setAttribute("aria-disabled", current === 0);
    forward.setAttribute("aria-disabled", current === rows.length - 1);
    scroll.scrollTop = row.offsetTop - scroll.clientHeight / 2;
  }

  back.addEventListener("click", () => show(current - 1));
  forward.addEventListener("click", () => show(current + 1));
  rows.forEach((row, index) => row.addEventListener("click", () => show(index)));
  show(current);
  return { element: stepper, move: by => show(current + by) };
});

// The arrow keys go to the stepper that has the focus, or else to the one nearest the middle of the window.
document.addEventListener("keydown", event => {
  const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (!by || event.altKey || event.ctrlKey || event.metaKey || steppers.length === 0) return;
  const distance = ({ element }) => {
    const box = element.getBoundingClientRect();
    return element.contains(document.activeElement) ? -1 : Math.abs(box.top + box.bottom - innerHeight);
  };
  steppers.reduce((best, next) => distance(next) < distance(best) ? next : best).move(by);
  event.preventDefault();
});
