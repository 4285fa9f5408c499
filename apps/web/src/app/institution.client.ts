// The page is complete without this. It adds the map, and a way back to the search that led here.
import { mountSitesMap } from '../institution/mount-sites-map';

const map = document.querySelector<HTMLElement>('[data-sites-map]');
if (map) mountSitesMap(map);

const back = document.querySelector<HTMLAnchorElement>('a.back');
if (back && document.referrer.startsWith(`${back.href}?`)) back.href = document.referrer;
