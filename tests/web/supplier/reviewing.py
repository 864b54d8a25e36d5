"""Working the dialog "Add a supplier"."""

from playwright.sync_api import expect


def part(page, name):
    return page.locator(f"#supplier-{name}")


def press(page, name):
    page.locator("#supplier").get_by_role("button", name=name, exact=True).click()


def pick(page, name, content):
    content = content if isinstance(content, bytes) else content.encode()
    part(page, "input").set_input_files({"name": name, "mimeType": "application/octet-stream", "buffer": content})


def says(page, words):
    expect(part(page, "outcome")).to_contain_text(words)
    expect(part(page, "busy")).to_be_hidden()


def send(page, kind, text, name=None):
    page.evaluate(
        """([kind, text, name]) => {
          const data = new DataTransfer();
          name ? data.items.add(new File([text], name)) : data.setData("text/plain", text);
          const own = { bubbles: true, cancelable: true, clipboardData: data, dataTransfer: data };
          document.activeElement.dispatchEvent(new (kind === "paste" ? ClipboardEvent : DragEvent)(kind, own));
        }""",
        [kind, text, name],
    )
