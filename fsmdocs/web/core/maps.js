// What Python's defaultdict does.

/** @type {<K, V>(map: Map<K, V[]>, key: K) => V[]} a new list is kept in the map */
export function listIn(map, key) {
  let list = map.get(key);
  if (!list) {
    list = [];
    map.set(key, list);
  }
  return list;
}
