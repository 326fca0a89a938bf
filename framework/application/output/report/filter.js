// The filters live in the address, as in #role=basis&fields=four-quark, so a view can be shared.

const filterNames = ["role", "fields", "template"];

function mentions(row, text) {
  const template = row.querySelector(".template");
  return template.textContent.includes(text) || (template.dataset.note ?? "").includes(text);
}

function passes(row, {role, fields, template}) {
  return (!role || row.dataset.role === role) && (!fields || row.dataset.fields === fields) &&
         (!template || mentions(row, template));
}

// Returns how many of its rows are shown.
function filterBatch(batch, wanted) {
  let shown = 0;
  for (const row of batch.children) {
    row.hidden = !passes(row, wanted);
    shown += row.hidden ? 0 : 1;
  }
  batch.hidden = shown === 0;
  batch.style.setProperty("--rows", shown);
  return shown;
}

function applyFilters(form) {
  const wanted = Object.fromEntries(new FormData(form));
  let shown = 0;
  let all = 0;
  for (const batch of document.querySelectorAll(".batch")) {
    shown += filterBatch(batch, wanted);
    all += batch.childElementCount;
  }
  for (const section of document.querySelectorAll(".role, .listing")) {
    section.hidden = !section.querySelector(".batch:not([hidden])");
  }
  form.elements.shown.value = `${shown} of ${all} operators shown`;
}

function readAddress(form) {
  const wanted = new URLSearchParams(location.hash.slice(1));
  for (const name of filterNames) {
    form.elements[name].value = wanted.get(name) ?? "";
  }
  applyFilters(form);
}

function writeAddress(form) {
  history.replaceState(null, "", "#" + new URLSearchParams(new FormData(form)));
}

// A reader who was far down the old list starts at the top of the new one.
function showStartOfList(form) {
  const top = form.parentElement.getBoundingClientRect().top;
  if (top < 0) {
    scrollBy(0, top);
  }
}

// A link within the page leaves the filters in the address, unless they hide what it leads to.
function followLink(event, form) {
  event.preventDefault();
  const target = document.querySelector(event.currentTarget.hash);
  if (target.hidden) {
    form.reset();
    applyFilters(form);
    writeAddress(form);
  }
  target.scrollIntoView();
}

function setUpFilters(form) {
  const rows = [...document.querySelectorAll(".operator")];
  for (const fields of [...new Set(rows.map(row => row.dataset.fields))].sort()) {
    form.elements.fields.add(new Option(fields));
  }
  form.addEventListener("submit", event => event.preventDefault());
  form.addEventListener("input", () => {
    applyFilters(form);
    writeAddress(form);
    showStartOfList(form);
  });
  addEventListener("hashchange", () => readAddress(form));
  for (const link of document.links) {
    link.addEventListener("click", event => followLink(event, form));
  }
  readAddress(form);
  form.hidden = false;
}

// A page without operators has no filters.
document.querySelectorAll("form").forEach(setUpFilters);
