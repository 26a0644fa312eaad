// The custom elements that other modules call, so that `querySelector` knows their types.
import type { Diagram } from "./figure/diagram.js";
import type { Stage } from "./figure/stage.js";
import type { Player } from "./player/player.js";

declare global {
  interface HTMLElementTagNameMap {
    "fsm-diagram": Diagram;
    "fsm-stage": Stage;
    "fsm-steps": Player;
  }
}
