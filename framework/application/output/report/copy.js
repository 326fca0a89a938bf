// The buttons that copy an operator as LaTeX or as input.

const copyKinds = {
  latex: {label: "Copy LaTeX", textOf: formula => formula.dataset.latex},
  input: {label: "Copy input", textOf: formula => formula.querySelector(".unicode").textContent},
};

// The older way, for a browser that keeps its clipboard from this page.
function copyBySelecting(text) {
  const focused = document.activeElement;
  const area = document.createElement("textarea");
  area.className = "offscreen";
  area.readOnly = true;
  area.value = text;
  document.body.append(area);
  area.select();
  const copied = document.execCommand("copy");
  area.remove();
  focused.focus({preventScroll: true});
  return copied;
}

async function copyText(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyBySelecting(text);
  }
}

function copyButton(kind, formula) {
  const {label, textOf} = copyKinds[kind];
  const button = document.createElement("button");
  button.name = kind;
  button.textContent = label;
  button.addEventListener("click", async () => {
    const text = textOf(formula);
    if (await copyText(text)) {
      button.textContent = "Copied";
      setTimeout(() => { button.textContent = label; }, 1500);
    } else {
      prompt("The browser refuses to copy this. Please copy it from here.", text);
    }
  });
  return button;
}

function addCopyButtons(row) {
  const formula = row.querySelector(".formula");
  const buttons = document.createElement("div");
  buttons.className = "copy";
  buttons.setAttribute("aria-live", "polite");
  buttons.append(copyButton("latex", formula), copyButton("input", formula));
  row.append(buttons);
}
