package org.loadfc.runtime.data.layout;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loadfc.runtime.data.text.Words;

/** What headers call things, in the languages that load data often come in. */
public enum Vocabulary {
  TIME(
      "*time*|*date*|*stamp*|*zeit*|*datum*|fecha*|data|tarih*|horodat*|period*|interval*|ds|dt|ts|epoch|unix*|utc|gmt|day|jour|tag|dia|month|aika*|tid*|czas|*日*|*时间*|*時間*|дата|время|날짜|일시|تاريخ|تاریخ"),
  USUAL_TIME("=time|=timestamp|=datetime|=date time|=date"),
  YEAR(
      "=year|=years|=yr|=yy|=yyyy|=jahr|=annee|=ano|=anno|=yil|=rok|=jaar|=ar|=vuosi|=год|=年|=年度|=년|=سال"),
  MONTH("=month|=mon|=mo|=mm|=monat|=mois|=mes|=mese|=ay|=miesiac|=maand|=месяц|=月|=월|=ماه"),
  DAY("=day|=dy|=dd|=day of month|=tag|=jour|=dia|=giorno|=gun|=dzien|=dag|=день|=日|=일|=روز"),
  HOUR(
      "hour|hours|hourending|hourbeginning|hr|he|hb|=h|=hh|time|stunde|std|heure|heures|hora|horas|ora|ore|saat|uur|godz|godzina|hodina|timme|tunti|zeit|uhrzeit|tijd|час|время|時|時刻|時間|时间|小时|时刻|시간|시|ساعت"),
  PERIOD(
      "*period*|sp|interval|intervalo|slot|block|isp|ptu|halfhour|half hour|quarter"
          + " hour|viertelstunde|kwartier|*コマ|時刻コード"),
  MINUTE("=minute|=minutes|=min|=mi|=minuto|=dakika|=分"),
  START(
      "start*|*start|begin*|*beginning|*starttime|hb|from|von|ab|debut|inicio|desde|inizio|van|baslangic|od|開始*"),
  END(
      "end|ends|ended|*ending|*endtime|*enddate|intervalend|periodend|he|to|until|bis|ende|endzeit|fin|fim|hasta|eind*|bitis|終了*"),
  /** Times that are about the row, and not of it. */
  BOOKKEEPING(
      "publish*|publication|creat*|updat*|lastchanged|issue*|evaluat*|modif*|revis*|insert*|export*|retriev*|peak|max|min|maximum|minimum"),
  /** Numbers that tell rows apart. */
  IDENTIFIER(
      "id|ids|no|nr|code|key|index|ptid|mpan|nmi|ean|=meter|=zone|=feeder|=customer|=station|=site|=node|=version");

  private final Pattern words;

  /** Whole words; a star stands for more letters, and = for a header with no other word. */
  Vocabulary(String list) {
    this.words = pattern(list);
  }

  public static Pattern pattern(String list) {
    return Pattern.compile(
        Stream.of(list.split("\\|"))
            .map(
                word ->
                    word.startsWith("=")
                        ? "^" + word.substring(1) + "$"
                        : (word.startsWith("*") ? "" : "(?<![^ ])")
                            + word.replace("*", "")
                            + (word.endsWith("*") ? "" : "(?![^ ])"))
            .collect(Collectors.joining("|")));
  }

  public boolean isIn(String header) {
    return words.matcher(Words.of(header)).find();
  }
}
