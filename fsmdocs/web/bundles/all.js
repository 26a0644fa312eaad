// For pages on which the reader draws or writes a machine, or plays against one.

import "./runs.js";
import { defineActivity } from "../core/elements.js";
import { Editor } from "../widgets/editor/editor.js";
import { Exercise } from "../widgets/exercise/exercise.js";
import { Game } from "../widgets/pumping/game.js";

defineActivity("fsm-editor", (root, config) => new Editor(root, config));
defineActivity("fsm-exercise", (root, config) => new Exercise(root, config));
defineActivity("fsm-pumping-game", (root, config) => new Game(root, config));
