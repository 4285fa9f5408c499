// A record's page is complete without this. It adds the map, the tree's loading, the visit list, and a way back to the search that led here.
import { mountTree } from '../description/mount-tree';
import { copyLine } from '../share/copy-line';
import { mountMarks } from '../visit/mount-marks';

mountMarks();

const map = document.querySelector<HTMLElement>('[data-pins-map]');
if (map) void import('../map/mount-pins-map').then(({ mountPinsMap }) => mountPinsMap(map));

const tree = document.querySelector<HTMLElement>('[data-tree]');
if (tree) mountTree(tree);

const copy = document.querySelector<HTMLElement>('[data-copy-line]');
copy?.addEventListener('click', () => void copyLine(copy));

const back = document.querySelector<HTMLAnchorElement>('a.back');
if (back && document.referrer.startsWith(`${back.href}?`)) back.href = document.referrer;
