import { say } from "../../fsmdocs/web/core/messages.js";
import { checkScript } from "./topics.mjs";

checkScript("messages", ({ message, slots }) => {
  try {
    return say(message, slots);
  } catch (error) {
    const [, missing] = /^No value for \{(\w+)\}/.exec(error.message) ?? [];
    if (!missing) throw error;
    return { missing };
  }
});
