// Pointing at a super state, or focusing it, shows its members in the input.
for (const state of document.querySelectorAll(".fsm [data-members]")) {
  const members = state.dataset.members.split(" ");
  const figure = state.closest(".fsm");
  /** @param {boolean} on */
  const show = (on) => () => {
    for (const each of figure.querySelectorAll("[data-n]")) {
      each.classList.toggle("fsm-member", on && members.includes(each.dataset.n));
    }
  };
  state.tabIndex = 0;
  state.onpointerenter = state.onfocus = show(true);
  state.onpointerleave = state.onblur = show(false);
}
