// @ts-nocheck
// <fsm-downloads>: unpacks the menu's files when it is first opened.

export class Downloads extends HTMLElement {
  connectedCallback() {
    this.onclick = async ({ target }) => {
      const early = target.matches("a:not([href])");
      this.unpacking ??= this.unpack();
      await this.unpacking;
      if (early) target.click();
    };
  }

  async unpack() {
    const bytes = Uint8Array.from(atob(this.dataset.files), (c) => c.charCodeAt());
    const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
    const files = (await new Response(stream).text()).split("\0");
    for (const link of this.querySelectorAll("a")) {
      const file = new Blob([files.shift()], { type: "application/octet-stream" });
      link.href = URL.createObjectURL(file);
    }
  }
}
