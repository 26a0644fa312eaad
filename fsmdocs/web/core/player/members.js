// @ts-nocheck
// Pointing at a super state, or focusing it, shows its members in the input.
// The handlers are the document's, so that they also serve a figure that arrives later.

export function showMembers() {
  for (const type of ["pointerover", "pointerout", "focusin", "focusout"]) {
    document.addEventListener(type, ({ target }) => {
      const state = target.closest?.(".fsm [data-members]");
      const members = type.endsWith("out") ? [] : state?.dataset.members.split(" ");
      for (const each of state?.closest(".fsm").querySelectorAll("[data-n]") ?? []) {
        each.classList.toggle("fsm-member", members.includes(each.dataset.n));
      }
    });
  }
}
