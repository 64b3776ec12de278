@import java.time.LocalDate
@param String label
@param LocalDate from
@param LocalDate to
<label class="field">${label} from <input type="date" name="from" value="${from == null ? null : from.toString()}" min="1970-01-01" max="9999-12-31"></label>
<label class="field">${label} to <input type="date" name="to" value="${to == null ? null : to.toString()}" min="1970-01-01" max="9999-12-31"></label>
