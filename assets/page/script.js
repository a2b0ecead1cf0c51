// Plays the levels, and writes the hand-in.

import { animate, arrangeBoards, drawBoards, part, placeWalker } from "./boards.js";
import { byId, cellAfter, data, jumpsLeft, levels, say, solves } from "./levels.js";
import {
  forgetEverything,
  games,
  lastOpened,
  movesIn,
  pupil,
  RESTART,
  watchStorage,
} from "./memory.js";
import { watchSwipes } from "./swipes.js";

const nameField = /** @type {HTMLInputElement} */ (byId("name"));
const sheet = /** @type {HTMLTextAreaElement} */ (byId("sheet"));

/** @type {Record<string, string>} */
const ARROW_KEYS = { ArrowUp: "U", ArrowDown: "D", ArrowLeft: "L", ArrowRight: "R" };

// The game.

let game = games[0];
let isJumpArmed = false;

/** The moves since the last restart. */
function currentMoves() {
  const { text } = game.attempt;
  return movesIn(text.slice(text.lastIndexOf(RESTART) + 1));
}

function play(/** @type {string} */ direction, wantsJump = isJumpArmed) {
  const { level, attempt } = game;
  const moves = currentMoves();
  if (solves(level, moves) || (wantsJump && !jumpsLeft(level, moves))) return;
  const move = wantsJump ? `J${direction}` : direction;
  const cells = level.mazes.map((maze) => cellAfter(maze, moves));
  const outcomes = level.mazes.map((maze, walker) => maze.table[move][cells[walker]]);
  const movesNobody = outcomes.every(([event]) => event === "BUMP" || event === "WAIT");
  if (!movesNobody) attempt.set(attempt.text + move);
  keepIfBest(currentMoves());
  show();
  if (matchMedia("(prefers-reduced-motion: reduce)").matches) return;
  for (const [walker, maze] of level.mazes.entries()) animate(maze, walker, cells[walker], move);
}

function keepIfBest(/** @type {string[]} */ moves) {
  const { level, best } = game;
  if (!solves(level, moves)) return;
  best.synchronise(); // Another tab may have stored a shorter answer meanwhile.
  if (!best.text || moves.length < movesIn(best.text).length) best.set(moves.join(""));
}

function undo() {
  game.attempt.set(game.attempt.text.replace(/J?.$/, ""));
  show();
}

function restart() {
  if (currentMoves().length) game.attempt.set(game.attempt.text + RESTART);
  show();
}

function armJump(/** @type {boolean} */ isArmed) {
  isJumpArmed = isArmed && jumpsLeft(game.level, currentMoves()) > 0;
  byId("jump").setAttribute("aria-pressed", String(isJumpArmed));
}

/** What finds a level again. It finds none if another page has taken this one's place. */
const bookmark = (/** @type {number} */ index) => `${index} ${levels[index].key}`;

function openLevel(/** @type {number} */ index) {
  game = games[index];
  lastOpened.set(bookmark(index));
  drawBoards(game.level.mazes);
  byId("title").textContent = `${index + 1}. ${game.level.title}`;
  byId("note").textContent = game.level.note;
  byId("rules").textContent = game.level.rules;
  byId("jump").hidden = !game.level.jumps;
  byId("levels").children[index].scrollIntoView({ block: "nearest", inline: "center" });
  show();
  arrange();
}

function goOn() {
  const next = games.indexOf(game) + 1;
  if (next < games.length) openLevel(next);
  else showHandIn();
}

// The picture.

function arrange() {
  const text = byId("text");
  text.classList.toggle("scrolls", text.scrollHeight > text.clientHeight + 1);
  arrangeBoards();
}

function show() {
  const { level, best, attempt } = game;
  const moves = currentMoves();
  const jumps = jumpsLeft(level, moves);
  const isSolved = solves(level, moves);
  const isOptimal = moves.length === level.optimum;
  for (const [walker, maze] of level.mazes.entries()) {
    placeWalker(maze, walker, cellAfter(maze, moves));
  }
  armJump(false);

  const counts = [say("play.moves", moves.length)];
  if (level.jumps) counts.push(say(jumps ? "play.jumps" : "play.jumps_used", jumps));
  if (level.optimum !== null) counts.push(say("play.best_optimal", level.optimum));
  byId("counts").textContent = counts.join(" · ");
  byId("undo").toggleAttribute("disabled", !attempt.text);
  byId("restart").toggleAttribute("disabled", !moves.length);
  byId("jump").toggleAttribute("disabled", !jumps);

  byId("win").hidden = !isSolved;
  byId("text").style.visibility = isSolved ? "hidden" : "";
  byId("star").hidden = !isOptimal;
  byId("praise").textContent = say(isOptimal ? "win.perfect" : "win.solved");
  const verdict = isOptimal
    ? say("win.optimal", moves.length)
    : say("play.your_best", movesIn(best.text).length || moves.length);
  byId("verdict").textContent = isSolved ? verdict : "";

  for (const [index, other] of games.entries()) {
    const button = byId("levels").children[index];
    const hasStar = movesIn(other.best.text).length === other.level.optimum;
    button.setAttribute("aria-current", String(other === game));
    part(button, ".star").toggleAttribute("hidden", !hasStar);
    part(button, ".check").toggleAttribute("hidden", hasStar || !other.best.text);
  }
  writeSheet();
}

// The hand-in.

function writeSheet() {
  const lines = games.map(({ level, best }, index) => {
    const title = level.title.trim().replace(/\s+/g, " ");
    return `${index + 1}. ${title}: ${best.text || "-"}`;
  });
  sheet.value = [`Name: ${nameField.value.trim()}`, ...lines].map((line) => line.trim()).join("\n");
  sheet.rows = lines.length + 2;
}

function showHandIn() {
  byId("hand-in").scrollIntoView();
}

/** Whether there is a name. If not, the pupil is asked for one. */
function requireName() {
  const hasName = nameField.value.trim() !== "";
  byId("notice").textContent = hasName ? "" : say("page.name_first");
  if (!hasName) nameField.focus();
  return hasName;
}

function saveSheet() {
  if (!requireName()) return;
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([`${sheet.value}\n`], { type: "text/plain" }));
  link.download = `${nameField.value.trim().replace(/[\\/:*?"<>|]/g, "_")}.txt`;
  link.click();
}

function copySheet() {
  if (!requireName()) return;
  sheet.focus();
  sheet.setSelectionRange(0, sheet.value.length);
  // Unlike navigator.clipboard, this also works outside a secure context.
  const isCopied = document.execCommand("copy");
  byId("notice").textContent = say(isCopied ? "page.copied" : "page.copy_by_hand");
}

function clearAll() {
  if (!confirm(say("page.clear_question"))) return;
  forgetEverything();
  nameField.value = "";
  openLevel(0);
}

// Input.

function onKey(/** @type {KeyboardEvent} */ event) {
  const isTyping = event.target === nameField || event.target === sheet;
  if (isTyping || event.altKey) return;
  const key = event.key.toLowerCase();
  if (key === "z" || key === "backspace") undo();
  else if (event.ctrlKey || event.metaKey) return;
  else if (event.key in ARROW_KEYS) play(ARROW_KEYS[event.key], event.shiftKey || isJumpArmed);
  else if (key === "r") restart();
  else return;
  event.preventDefault();
}

const actions = {
  undo,
  restart,
  jump: () => armJump(!isJumpArmed),
  next: goOn,
  save: saveSheet,
  copy: copySheet,
  clear: clearAll,
  "to-hand-in": showHandIn,
  "to-game": () => scrollTo(0, 0),
};
for (const [id, action] of Object.entries(actions)) byId(id).onclick = action;
for (const direction of Object.keys(data.offsets)) byId(direction).onclick = () => play(direction);
for (const [index, level] of levels.entries()) {
  const template = /** @type {HTMLTemplateElement} */ (byId("level-button"));
  const button = /** @type {HTMLElement} */ (template.content.children[0].cloneNode(true));
  button.children[0].textContent = String(index + 1);
  button.title = level.title;
  button.onclick = () => openLevel(index);
  byId("levels").append(button);
}
document.onkeydown = onKey;
watchSwipes(byId("game"), play);
nameField.value = pupil.text;
nameField.oninput = () => {
  pupil.set(nameField.value);
  writeSheet();
};
watchStorage(() => {
  nameField.value = pupil.text;
  show();
});

byId("page").hidden = false;
const leftOpen = games.findIndex((_, index) => bookmark(index) === lastOpened.text);
const firstUnsolved = games.findIndex(({ best }) => !best.text);
openLevel(leftOpen >= 0 ? leftOpen : Math.max(firstUnsolved, 0));
new ResizeObserver(arrange).observe(byId("stage"));
