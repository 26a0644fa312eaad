// <fsm-run>: the reader's word on a machine, played by the ordinary player.
{
  const { among, define, html, markRules, markStates, say } = fsmdocs.dom;
  const { hasLongSymbols, listed, readWord, setName, showSymbol } = fsmdocs.text;

  fsmdocs.Runner ??= class {
    /**
     * @param {HTMLElement} player an <fsm-steps> with a word field and a tape
     * @param {{epsilon: string, maxSteps: number}} config
     */
    constructor(player, config) {
      Object.assign(this, { player, config });
      this.find = (selector) => player.querySelector(selector);
      this.diagram = this.find("[data-pane=input]");
      this.feedback = this.find(".fsm-feedback");
      this.input = this.find("[name=word]");
      this.status = html("div", { class: "fsm-status" });
      this.find("[data-pane=tape]").append(this.status);
      this.dial = html("div", { class: "fsm-pane", "data-pane": "dial", hidden: "" });
      this.diagram.after(this.dial);
      customElements.upgrade(player); // it may not have had its turn yet
      player.connectedCallback();
      player.parts.clear();
      player.addEventListener("fsm-step", () => this.paint(player.step));
      this.find("form").onsubmit = (event) => {
        event.preventDefault();
        this.submit();
      };
      this.find("[data-action=dial]").onclick = ({ target }) => {
        this.dial.hidden = !this.dial.hidden;
        target.ariaPressed = this.diagram.hidden = !this.dial.hidden;
        this.paint(player.step);
      };
    }

    submit() {
      const { machine } = this.computation;
      const { alphabet } = machine;
      const word = readWord(this.input.value, alphabet);
      const foreign = word.find((symbol) => !alphabet.includes(symbol));
      const most = this.config.maxSteps - 2;
      if (foreign !== undefined) {
        const mend = hasLongSymbols(alphabet) ? " Put spaces between symbols." : "";
        say(
          this.feedback,
          `“${foreign}” is not in the alphabet ${setName(alphabet)}.${mend}`,
          "wrong",
        );
      } else if (word.length > most) {
        say(this.feedback, `A word can have at most ${most} symbols here.`, "wrong");
      } else this.load(machine, word, 0);
    }

    /** @type {(machine: fsmdocs.Machine, word: string[], step: number) => void} */
    load(machine, word, step) {
      this.computation = new fsmdocs.Computation(machine, word, this.config);
      const spaced = word.join(hasLongSymbols(machine.alphabet) ? " " : "");
      Object.assign(this.input, { value: spaced, placeholder: this.config.epsilon });
      const cells = word.map((symbol) => html("span", {}, showSymbol(symbol)));
      this.find("[data-pane=tape] .fsm-line").replaceChildren(...cells);
      const captions = this.computation.captions().map((caption) => html("li", {}, caption));
      this.find(".fsm-captions").replaceChildren(...captions);
      this.player.load(step);
    }

    /** @param {number} step */
    paint(step) {
      const { computation, diagram } = this;
      const { machine, word, live, path } = computation;
      const [read, ended] = [Math.min(step, word.length), step > word.length];
      const before = (!ended && live[read - 1]) || [];
      const rules = ended ? computation.pathRules() : computation.rulesAt(read);
      const isCurrent = among(rules);
      const wasUsed = among(live.slice(0, step).flatMap((_, index) => computation.rulesAt(index)));
      markRules(diagram, (rule) =>
        isCurrent(rule) ? "current" : wasUsed(rule) ? "used" : "unused",
      );
      markStates(diagram, before, live[read]);

      this.find("[data-pane=tape] .fsm-line").childNodes.forEach((cell, index) => {
        cell.dataset.mark = index + 1 === step ? "current" : index < step ? "used" : "unused";
      });
      this.status.replaceChildren(...this.facts(read, ended ? null : rules));
      if (!this.dial.hidden) {
        const heading = html("div", { class: "fsm-heading" }, "Control view");
        this.dial.replaceChildren(heading, fsmdocs.dial(machine, before, live[read]));
      }
      const all = this.find("[data-pane=computations]");
      all.hidden = machine.kind === "dfa";
      if (!all.hidden) all.lastChild.replaceChildren(fsmdocs.trellis(computation, read, ended));
      if (!ended) say(this.feedback, "");
      else say(this.feedback, path ? "Accepted" : "Rejected", path ? "accept" : "reject");
    }

    /** @type {(read: number, rules: Rule[] | null) => Element[]} no rules at the end */
    facts(read, rules) {
      const { computation } = this;
      const { machine, word, invariants, epsilon } = computation;
      const live = computation.live[read];
      const where = machine.kind === "dfa" ? (live[0] ?? "∅") : setName(live);
      const used = rules?.map(([p, symbol, q]) => `${p} –${showSymbol(symbol, epsilon)}→ ${q}`);
      const outcome = computation.path
        ? "the rules of an accepting path"
        : "no path, as none accepts";
      const fact = (name, ...content) => html("div", {}, html("b", {}, `${name} `), ...content);
      const facts = [
        fact("Configuration", `(${computation.spell(word.slice(read))}, ${where})`),
        used ? fact("Just used", listed(used) || "no rule") : fact("Marked", outcome),
      ];
      const claims = live.flatMap((state) => {
        if (!invariants.has(state)) return [];
        const { regex, holds } = invariants.get(state);
        const claim = `${state}: ${regex} ${holds[read] ? "✓ holds" : "✗ breaks"}`;
        return [html("span", { "data-verdict": holds[read] ? "right" : "wrong" }, claim), " "];
      });
      return invariants.size
        ? [...facts, fact("Invariants", ...(claims.length ? claims : ["none here"]))]
        : facts;
    }
  };

  define(
    "fsm-run",
    class extends HTMLElement {
      connectedCallback() {
        if (this.runner) return;
        const [config, player] = [JSON.parse(this.dataset.config), this.querySelector("fsm-steps")];
        this.runner = new fsmdocs.Runner(player, config);
        this.runner.load(new fsmdocs.Machine(config.machine), config.word, player.step);
      }
    },
  );
}
