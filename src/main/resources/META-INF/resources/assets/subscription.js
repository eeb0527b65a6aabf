// Copies a calendar link. Browsers offer the clipboard only over HTTPS; elsewhere the link stays selected, ready to copy.
"use strict";

document.getElementById("copy-link").addEventListener("click", async ({currentTarget: button}) => {
  const link = document.getElementById("calendar-link");
  link.focus();
  link.select();
  if (navigator.clipboard) {
    await navigator.clipboard.writeText(link.value);
    document.getElementById("copied").textContent = button.dataset.copied;
  }
});
