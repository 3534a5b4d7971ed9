"""Things to fill in: commented files, schedule templates and the browser's form."""
