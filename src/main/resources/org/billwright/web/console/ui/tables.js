// The Tables pages: the grid of fields, the progress of a preview, and dropping a fixed workbook again.
"use strict";

const editor = document.getElementById("editor");
const preview = document.getElementById("preview");
const upload = document.getElementById("upload");

const cellsOf = (row) => [...row.querySelectorAll("input[list]")];

if (editor) {
  const grid = editor.querySelector("table");
  const changed = new Set();
  let unsaved = false;
  let added = 0;

  const note = (field) => {
    field.classList.add("changed");
    changed.add(field.name);
    unsaved = true;
  };

  const addRow = (values = []) => {
    const row = document.getElementById("new-row").content.firstElementChild.cloneNode(true);
    const index = Number(grid.dataset.rows) + added++;
    const deleting = row.querySelector("[type=checkbox]");
    deleting.value = index;
    deleting.ariaLabel = `Delete new row ${added}`;
    cellsOf(row).forEach((field, position) => {
      field.name = `cell-${index}-${position}`;
      field.ariaLabel = `${field.dataset.column}, new row ${added}`;
      // A copy is about to say something else, so it does not rest on the original's source.
      field.value = ["source", "basis"].includes(field.dataset.column) ? "" : (values[position] ?? "");
      if (field.value) note(field);
    });
    grid.tBodies[0].append(row);
    cellsOf(row)[0].focus();
  };

  editor.addEventListener("input", ({ target }) => note(target));

  editor.addEventListener("click", ({ target }) => {
    if (target.closest("[data-adds]")) addRow();
    if (target.closest("[data-copies]")) addRow(cellsOf(target.closest("tr")).map((field) => field.value));
  });

  // As in a spreadsheet. The arrow keys are left to a cell's list of choices.
  grid.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && event.target.matches("input[list]")) {
      event.preventDefault();
      const column = [...grid.querySelectorAll(`input[list=${event.target.getAttribute("list")}]`)];
      const next = column[column.indexOf(event.target) + (event.shiftKey ? -1 : 1)];
      next?.focus();
      next?.select();
    }
  });

  // A field cannot hold a line break, so a cell that was not touched must not be sent back.
  editor.addEventListener("htmx:configRequest", ({ detail }) => {
    for (const name of new Set(detail.formData.keys())) {
      if (name.startsWith("cell-") && !changed.has(name)) detail.formData.delete(name);
    }
  });

  editor.addEventListener("htmx:beforeOnLoad", ({ detail }) => (unsaved &&= detail.xhr.status >= 400));
  window.addEventListener("beforeunload", (event) => unsaved && event.preventDefault());

  const marked = grid.querySelector("tr[aria-current]");
  (marked?.querySelector("[aria-invalid]") ?? marked?.querySelector("input[list]"))?.focus();
  marked?.nextElementSibling?.scrollIntoView({ block: "nearest" });
}

// The server sends its progress ahead of the result, as comments such as <!--0.25 1200-->.
preview?.addEventListener("htmx:beforeSend", ({ detail: { xhr } }) => {
  const box = preview.querySelector(".progress");
  const show = (share, transactions) => {
    box.hidden = false;
    box.querySelector("progress").value = share;
    box.querySelector("[data-progress-text]").textContent =
      `Judging again: ${Math.floor(share * 100)}%, ${Number(transactions).toLocaleString("en-US")} transactions. Leaving the page stops it.`;
  };
  document.getElementById("impact").replaceChildren();
  show(0, 0);
  xhr.addEventListener("progress", () => {
    const latest = [...xhr.responseText.matchAll(/<!--([\d.]+) (\d+)-->/g)].at(-1);
    if (latest) show(latest[1], latest[2]);
  });
});

// A browser sees no change in a file of the same name unless the field was emptied.
upload?.addEventListener("htmx:afterRequest", () => {
  upload.reset();
  document.getElementById("refused").scrollIntoView({ block: "nearest" });
});
