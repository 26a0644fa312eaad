// From file://, a browser opens a download link instead of saving it, and may not fetch the file.
// But it may load a script, so an offline site has the same files in one, beside them.
if (location.protocol === "file:") {
  for (const link of document.querySelectorAll(".fsm-menu a")) {
    link.onclick = (event) => {
      event.preventDefault();
      const [, stem, ending] = /(.*)\.(.*)/.exec(link.href);
      const script = Object.assign(document.createElement("script"), { src: `${stem}.js` });
      script.onload = () => {
        const href = URL.createObjectURL(
          new Blob([script.files[ending]], { type: "application/octet-stream" }),
        );
        Object.assign(document.createElement("a"), { href, download: link.download }).click();
        script.remove();
      };
      document.head.append(script);
    };
  }
}
