from . import FOLDER, PAGES, text_of

FOLDER.mkdir(parents=True, exist_ok=True)
for name in PAGES:
    (FOLDER / name).write_text(text_of(name), encoding="utf-8", newline="\n")
    print(f"Wrote {FOLDER / name}")
