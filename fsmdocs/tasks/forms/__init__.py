"""The forms that `require` and `form` name. `web/widgets/exercise/forms/` repeats them."""
