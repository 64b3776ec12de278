// What the pages need beyond htmx. Text goes into the page only as textContent.
"use strict";

const on = (name, handler) => document.addEventListener(name, handler);

// A failure is shown in the form that caused it, or else under the page's heading.
const failureBox = (source) =>
  source.closest("form")?.querySelector(".failure") ?? document.getElementById("failure");

on("htmx:beforeRequest", ({ detail }) => {
  failureBox(detail.elt)?.replaceChildren();
  detail.elt.setAttribute("aria-busy", "true");
  if (detail.elt.dataset.ticket) {
    followProgress(detail.elt);
  }
});

on("htmx:afterRequest", ({ detail }) => {
  if (detail.xhr.getResponseHeader("HX-Redirect")) {
    return;
  }
  detail.elt.removeAttribute("aria-busy");
  detail.elt.querySelector(".progress")?.setAttribute("hidden", "");
  const box = failureBox(detail.elt);
  if (box && detail.xhr.status >= 400) {
    if (detail.xhr.getResponseHeader("Content-Type")?.startsWith("text/html")) {
      htmx.swap(box, detail.xhr.responseText, { swapStyle: "innerHTML" });
    } else {
      showFailure(detail.elt, "unreachable");
    }
    box.scrollIntoView({ block: "nearest" });
  }
});

const showFailure = (source, template) =>
  failureBox(source)?.replaceChildren(document.getElementById(template).content.cloneNode(true));

// A file that was fixed after it was chosen fails to send, just as if the server were down.
on("htmx:sendError", async ({ detail }) => {
  const input = detail.elt.querySelector(".drop input");
  try {
    await Promise.all([...(input?.files ?? [])].map((file) => file.slice(0, 1).arrayBuffer()));
    showFailure(detail.elt, "unreachable");
  } catch {
    input.value = "";
    input.dispatchEvent(new Event("change", { bubbles: true }));
    showFailure(detail.elt, "changed-file");
  }
});

// A page that the Back button brings out of the browser's memory may have been left in mid-request.
window.addEventListener("pageshow", (event) => event.persisted && location.reload());

on("htmx:configRequest", (event) => {
  const { detail } = event;
  detail.headers["Accept"] = "text/html";
  detail.headers["X-CSRF-Token"] = document.querySelector("meta[name=csrf-token]").content;
  if (detail.verb === "get") {
    dropEmptyFields(detail.formData);
  } else if (detail.elt.getAttribute("hx-encoding") === "multipart/form-data") {
    sendAsUpload(detail);
    if (!detail.formData.has("file")) {
      event.preventDefault();
      showFailure(detail.elt, "no-file");
    }
  }
});

function dropEmptyFields(fields) {
  for (const name of new Set(fields.keys())) {
    if (fields.getAll(name).every((value) => value === "")) {
      fields.delete(name);
    }
  }
}

// As in the API, the body holds only files and the options go in the query. Names order the files that were sent at once.
function sendAsUpload(request) {
  const address = new URL(request.path, location.href);
  const files = [];
  for (const [name, value] of [...request.formData]) {
    request.formData.delete(name);
    const pasted = request.elt.elements[name]?.dataset?.fileName;
    if (value instanceof File) {
      if (value.name) files.push(value);
    } else if (pasted) {
      if (value.trim()) files.push(new File([value], pasted));
    } else if (value !== "") {
      address.searchParams.append(name, value);
    }
  }
  files.sort((a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0));
  files.forEach((file) => request.formData.append("file", file));
  request.path = address.pathname + address.search;
}

// A share of 0 is one that is not known.
function showProgress(form, text, share) {
  const box = form.querySelector(".progress");
  if (box && form.hasAttribute("aria-busy")) {
    box.hidden = false;
    box.querySelector("[data-progress-text]").textContent = text;
    const bar = box.querySelector("progress");
    share > 0 ? bar.setAttribute("value", share) : bar.removeAttribute("value");
  }
}

on("htmx:xhr:progress", ({ target, detail }) => {
  if (detail.lengthComputable) {
    const share = detail.loaded / detail.total;
    showProgress(target, share < 1 ? `Sending, ${Math.floor(share * 100)}%` : "Working", share % 1);
  }
});

async function followProgress(form) {
  const pause = () => new Promise((resume) => setTimeout(resume, 400));
  for (await pause(); form.hasAttribute("aria-busy"); await pause()) {
    const answer = await fetch(`/progress/${form.dataset.ticket}`).catch(() => null);
    if (answer?.status === 200) {
      const { text, share } = await answer.json();
      showProgress(form, text, share);
    }
  }
}

// The file input covers its drop zone, so the browser itself takes what is dropped.
on("change", ({ target }) => {
  const zone = target.closest(".drop");
  if (!zone) {
    return;
  }
  const names = [...target.files].map((file) => file.name).sort();
  zone.querySelector(".chosen").textContent =
    names.length > 4 ? `${names.length} files, from ${names[0]} to ${names.at(-1)}` : names.join(", ");
  if (names.length > 0 && target.dataset.sendAtOnce) {
    target.form.requestSubmit();
  }
});

for (const name of ["dragenter", "dragleave", "drop"]) {
  on(name, ({ target }) => target.closest?.(".drop")?.classList.toggle("over", name === "dragenter"));
}

// One dialog decides a whole transaction or any of its lines. What was typed for one is not carried to another.
function aim(form, { line = "", subject = "" }) {
  if (form?.elements.line && form.elements.line.value !== line) {
    form.reset();
    form.querySelector(".failure").replaceChildren();
    form.elements.line.value = line;
    form.elements.subject.value = subject;
  }
}

on("click", ({ target }) => {
  const opener = target.closest("[data-opens]");
  if (opener) {
    const dialog = document.getElementById(opener.dataset.opens);
    aim(dialog.querySelector("form"), opener.dataset);
    dialog.showModal();
  }
  target.closest("[data-closes]")?.closest("dialog").close();
});

// The page opens at the line that its address names, unless it has news at its top.
if (!document.querySelector("main > .notice.good")) {
  document.querySelector("#document tr[aria-current]")?.scrollIntoView({ block: "center" });
}

// A long list of segments opens at its first finding, unless the address names a segment.
const firstMarked = document.querySelector(".segments > .marked:not(.unknown)");
if (firstMarked && !location.hash.startsWith("#segment-")) {
  const pane = firstMarked.parentElement;
  pane.scrollTop = firstMarked.offsetTop + firstMarked.offsetHeight / 2 - pane.clientHeight / 2;
}

on("keydown", (event) => {
  const find = document.getElementById("find");
  if (find && event.key === "/" && !event.target.closest("input, textarea, select, [contenteditable]")) {
    event.preventDefault();
    find.focus();
  }
});
