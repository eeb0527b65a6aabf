// The behaviour that HTML and htmx lack. The content security policy allows no inline script or style, so pages ask for
// behaviour with data attributes.
"use strict";

const on = (type, selector, handle) =>
  document.addEventListener(type, (event) => {
    const element = event.target.closest?.(selector);
    if (element) handle(element, event);
  }, true);

function remember(name, value) {
  document.cookie = `sectioning-${name}=${value}; path=/; max-age=31536000; samesite=lax`;
}

// Only the browser knows its reader's time zone.
const clock = new Intl.DateTimeFormat(document.documentElement.lang === "de" ? "de-DE" : "en-GB",
  {dateStyle: "medium", timeStyle: "short"});

function decorate(root) {
  root.querySelectorAll("time[datetime]").forEach((time) => time.textContent = clock.format(new Date(time.dateTime)));
  root.querySelectorAll("[data-grid]").forEach((element) => element.dataset.grid.split(" ").forEach((pair) => {
    const [name, value] = pair.split(":");
    element.style.setProperty(`--${name}`, value);
  }));
}

decorate(document);
document.addEventListener("htmx:afterSwap", () => decorate(document));

on("click", "[data-language]", (button) => {
  remember("language", button.dataset.language);
  const again = new URL(location);
  notice.forEach(([name, value]) => again.searchParams.set(name, value));
  history.replaceState(null, "", again);
  location.reload();
});
on("change", "#theme", (select) => {
  remember("theme", select.value);
  document.documentElement.dataset.theme = select.value;
});
on("click", "[data-print]", () => print());
on("submit", "[data-ask]", (form, event) => confirm(form.dataset.ask) || event.preventDefault());
on("click", "[data-back]", () => history.back());

// The service saves a form once however often it arrives. This only spares the user a second question or a second wait.
on("click", "form[method=post] button:not([type=button])", (button, event) => event.detail > 1 && event.preventDefault());

// A page that comes back from the browser's memory is a new showing, whose forms may be saved again.
addEventListener("pageshow", (event) => {
  if (event.persisted && !new URL(location).searchParams.has("sent")) {
    const token = crypto.getRandomValues(new Uint32Array(4)).join("-");
    document.querySelectorAll("[name=once]").forEach((field) => field.value = token);
  }
});
on("htmx:configRequest", "form[hx-post]", (form, event) => {
  if (event.target === form && form.elements.once) event.detail.headers["Sectioning-Once"] = form.elements.once.value;
});

// The notice is about the write that led here, not about a reload or a bookmark. Giving a page that answers a POST
// another address also keeps the browser from posting it again.
const address = new URL(document.body.dataset.address ?? location, location);
const notice = [...address.searchParams].filter(([name]) => name === "done" || name === "operation");
if (notice.length > 0 || document.body.dataset.address) {
  notice.forEach(([name]) => address.searchParams.delete(name));
  history.replaceState(null, "", address);
}

// A refused form gets back what was typed into it, and the refusal moves to its side.
function restoreForm(refusal) {
  const sent = new FormData();
  refusal.querySelectorAll("data").forEach((field) => sent.append(field.dataset.name, field.value));
  const likeness = (form) => [...form.querySelectorAll("[type=hidden], button[name]")]
    .reduce((sum, field) => sum + (sent.getAll(field.name).includes(field.value) ? 2 : -1), 0)
    + [...form.elements].filter((field) => field.type !== "hidden" && sent.has(field.name)).length;
  const [form] = [...document.querySelectorAll("main form[method=post]")]
    .filter((candidate) => new URL(candidate.getAttribute("action"), location).pathname === refusal.dataset.action)
    .sort((one, other) => likeness(other) - likeness(one));
  if (!form) return;
  const positions = new Map();
  const controls = [...form.elements].filter((control) => control.name && !control.disabled
    && control.matches("input:not([type=file]), select, textarea"));
  for (const control of controls) {
    const values = sent.getAll(control.name);
    const before = [control.value, control.checked].join();
    if (control.type === "checkbox" || control.type === "radio") {
      control.checked = values.includes(control.value);
    } else if (control.multiple && control.options) {
      [...control.options].forEach((option) => option.selected = values.includes(option.value));
    } else {
      const position = positions.get(control.name) ?? 0;
      positions.set(control.name, position + 1);
      if (control.type !== "hidden" && position < values.length) control.value = values[position];
    }
    if (before === [control.value, control.checked].join()) continue;
    control.classList.add("retyped");
    for (let fold = control.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  }
  if (controls.some((control) => control.type !== "hidden")) {
    if (form.matches(".card")) form.prepend(refusal);
    else (form.closest(".scroll") ?? form).before(refusal);
    for (let fold = form.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
    refusal.focus();
  }
}

document.querySelectorAll("#refused").forEach(restoreForm);

// After Back, a browser restores what was typed, but not the modules that were picked, since the page came without them.
// Nor does it restore the search box, which has autocomplete off and may hold typed modules.
document.querySelectorAll("form[data-modules]").forEach((form) => {
  const shown = new FormData(form).getAll("listed");
  const isPicked = ([, module]) => !shown.includes(module);
  form.addEventListener("submit", () => {
    const boxes = [...form.querySelectorAll("#modules :is([name=listed], :checked)")];
    const picked = boxes.map((box) => [box.name, box.value]).filter(isPicked);
    history.replaceState({picked, typed: form.elements.findModule.value}, "");
  });
  // The browser restores the other boxes only once the page is shown.
  addEventListener("pageshow", (event) => setTimeout(() => {
    form.elements.findModule.value ||= history.state?.typed ?? "";
    const picked = event.persisted ? [] : history.state?.picked?.filter(isPicked) ?? [];
    if (picked.length === 0) return;
    const values = new FormData(form);
    values.delete("once");
    picked.forEach(([name, module]) => values.append(name, module));
    htmx.ajax("POST", form.dataset.modules, {target: "#modules", swap: "outerHTML", values});
  }));
});

// Keeps a search in the address, so that Back returns to it.
on("htmx:afterRequest", "form.search", (form, event) => {
  if (event.detail.successful) history.replaceState(null, "", event.detail.xhr.responseURL);
});

// A live page does not poll while updates are switched off, the tab is hidden, or it has the keyboard focus.
on("htmx:beforeRequest", "[data-follow]", (region, event) => {
  if (!document.getElementById("follow").checked || document.hidden || region.querySelector(":focus-visible")) {
    event.preventDefault();
  }
});

// After a session has ended, a form is redirected to the sign-in provider, where only a whole page may go.
document.addEventListener("securitypolicyviolation", (event) => {
  if (event.effectiveDirective === "form-action") location.reload();
});

// A request in the background has no page to fail on, so a note says which kind of failure it met.
const offline = document.getElementById("offline");

function showFailure(status, source) {
  const files = [...source.closest("form")?.querySelectorAll("[type=file]") ?? []].some((input) => input.files.length > 0);
  const kinds = {0: files ? "files" : "network", 401: "access", 403: "access", 404: "gone", 413: "large", 499: "access"};
  offline.hidden = status > 0 && status < 400;
  offline.textContent = offline.hidden ? "" : offline.dataset[kinds[status] ?? "service"];
}

document.addEventListener("htmx:sendError", (event) => showFailure(0, event.target));
document.addEventListener("htmx:afterOnLoad", (event) => showFailure(event.detail.xhr.status, event.target));

// A list in the preview of files that are still in the browser is downloaded by sending them again.
on("click", "[data-download]", async (button) => {
  const answer = await fetch(button.dataset.download, {method: "POST", body: new FormData(button.form)})
    .catch(() => Response.error());
  showFailure(answer.ok && !answer.headers.has("Content-Disposition") ? 404 : answer.status, button);
  if (!offline.hidden) return offline.scrollIntoView();
  const link = Object.assign(document.createElement("a"),
    {href: URL.createObjectURL(await answer.blob()), download: button.dataset.file});
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
});

// A sign-in link carries the token in its fragment, which reaches no server's log.
function signInFromLink() {
  const form = document.getElementById("sign-in");
  if (form && location.hash.startsWith("#token=")) {
    form.elements.token.value = decodeURIComponent(location.hash.slice("#token=".length));
    history.replaceState(null, "", location.pathname);
    form.submit();
  }
}

signInFromLink();
addEventListener("hashchange", signInFromLink);
