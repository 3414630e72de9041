const byId = (id) => document.getElementById(id);

if (byId("book")) byId("book").src = `http://books.localhost:${location.port}/book.html`;
if (byId("scrolled")) byId("scrolled").scrollLeft = 10000;

if (byId("written")) {
  document.querySelector("button").onclick = () => {
    const { contentDocument, contentWindow } = byId("written");
    const html = "<link rel=stylesheet href=site.css><body class=bare lang=de>Regale";
    const policy = contentWindow.trustedTypes?.createPolicy("page", { createHTML: String });
    contentDocument.open();
    contentDocument.write(policy?.createHTML(html) ?? html);
    contentDocument.close();
  };
}

if (byId("video")) {
  for (const button of document.querySelectorAll("button")) {
    button.onclick = () => document.querySelector(button.value).requestFullscreen();
  }
  byId("player").onclick = () => (document.body.dataset.clicks = "some");

  const canvas = document.createElement("canvas");
  setInterval(() => canvas.getContext("2d").fillRect(0, 0, 300, 150), 200);
  canvas.getContext("2d");
  byId("video").srcObject = canvas.captureStream();
  const track = byId("video").addTextTrack("subtitles", "Deutsch", "de");
  track.addCue(new VTTCue(0, 3600, "<i>Regale</i>"));
  track.mode = "showing";
}
