// Sets formulas with KaTeX. That takes some milliseconds a term, so an operator waits until it is
// near the window, or until the page is printed.

// KaTeX breaks only after a sign by itself. This lets it break between factors and derivatives too.
function withBreaks(latex) {
  return latex.replaceAll("\\,", "\\,\\allowbreak ")
      .replaceAll("}D_", "}\\allowbreak D_")
      .replaceAll("}\\partial ", "}\\allowbreak\\partial ");
}

// Each term is a box of its own, so a line breaks inside a term only if that is too wide by itself.
function typesetTerm(latex, isFirst) {
  const term = document.createElement("span");
  term.className = "term";
  const breakable = withBreaks(latex);
  // After {} a sign has the spacing of a sum.
  katex.render(isFirst ? breakable : "{}" + breakable, term, {output: "html", strict: false});
  return term;
}

function typesetFormula(formula) {
  try {
    const terms = formula.dataset.latex.split("\n");
    formula.append(...terms.map((latex, k) => typesetTerm(latex, k === 0)));
    formula.classList.add("typeset");
  } catch (error) {
    console.error(error); // The formula stays as text.
  }
}

function typesetRow(row) {
  if (!row.querySelector(".copy")) {
    typesetFormula(row.querySelector(".formula"));
    addCopyButtons(row);
  }
}

// An observer that calls `act` once for each of its elements, when that comes near the window.
function whenNear(act) {
  return new IntersectionObserver((entries, observer) => {
    for (const entry of entries.filter(each => each.isIntersecting)) {
      observer.unobserve(entry.target);
      act(entry.target);
    }
  }, {rootMargin: "50% 0px"});
}

// To watch every row would slow each frame, so a row is watched only once its batch is near.
const rowObserver = whenNear(typesetRow);
const batchObserver = whenNear(batch => {
  for (const row of batch.children) {
    rowObserver.observe(row);
  }
});
document.querySelectorAll(".batch").forEach(batch => batchObserver.observe(batch));
document.querySelectorAll(".conventions .formula, .particles .formula").forEach(typesetFormula);

// Printing does not wait for a font that is first used then.
document.fonts.forEach(font => font.load());
addEventListener("beforeprint", () => {
  document.querySelectorAll(".operator:not([hidden])").forEach(typesetRow);
});
