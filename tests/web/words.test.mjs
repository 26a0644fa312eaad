import { readWord } from "../../fsmdocs/web/core/words.js";
import { checkScript } from "./topics.mjs";

checkScript("words", ({ typed, alphabet }) => readWord(typed, alphabet));
